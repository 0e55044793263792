// What every worker offers: a solver for other clusterings' trials, and one under the driver.

import { Driver, draftParameters, Solver } from "../../pkg/portal_routes.js";

/** @import { Driving, Parameters, Problem, Trial } from "../../pkg/portal_routes.js" */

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
   * Takes back the helpers' trials, and gives the events of one more slice of work, or else the last ones.
   * @param {Trial[]} trials
   * @param {boolean} stop
   */
  advance(trials, stop) {
    for (const trial of trials) this.#driver.accept(this.solver, trial);
    return (stop ? this.#driver.stop(this.solver) : this.#driver.advance(this.solver)).events;
  }

  free() {
    this.solver.free();
    this.#driver.free();
  }
}

export const service = {
  solver: (/** @type {Input} */ { problem, parameters }) => new Solver(problem, parameters),
};
