// What every worker offers: a solver under the driver, and one for its jobs.

import { Driver, draftParameters, runJob, Solver } from "../../pkg/portal_routes.js";

/** @import { Driving, Parameters, Problem, ProofGoal } from "../../pkg/portal_routes.js" */

/** @typedef {{ problem: Problem, parameters: Parameters | undefined }} Input */

/** The solver that leads a solve. */
export class Lead {
  #driver;

  /**
   * @param {Input} input
   * @param {Driving} driving
   */
  constructor({ problem, parameters }, driving) {
    this.solver = new Solver(problem, driving.draft ? draftParameters(parameters ?? {}) : parameters);
    this.#driver = new Driver(driving);
  }

  /**
   * Takes back the helpers' jobs, and gives the events of one more slice of work, or else the last ones.
   * @param {object[]} finished
   * @param {boolean} stop
   */
  advance(finished, stop) {
    for (const job of finished) this.#driver.accept(this.solver, job);
    return (stop ? this.#driver.stop(this.solver) : this.#driver.advance(this.solver)).events;
  }

  /** After the end, makes `advance` go on with one more extra polish. */
  polishAgain() {
    this.#driver.polishAgain(this.solver);
  }

  /**
   * After the end, makes `advance` go on with priced tables.
   * @param {ProofGoal} goal
   */
  prove(goal) {
    this.#driver.prove(this.solver, goal);
  }

  /** Makes the first routes come soon, from a narrow table. */
  hurry() {
    this.#driver.hurry(this.solver);
  }

  free() {
    this.solver.free();
    this.#driver.free();
  }
}

export class Helper {
  #solver;

  /** @param {Input} input */
  constructor({ problem, parameters }) {
    this.#solver = new Solver(problem, parameters);
  }

  /** @type {(job: unknown) => object} */
  run = (job) => runJob(this.#solver, job);

  free() {
    this.#solver.free();
  }
}

export const service = {
  helper: (/** @type {Input} */ input) => new Helper(input),
};
