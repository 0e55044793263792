// Workers that run clusterings side by side. They share no memory, so a page needs no special HTTP headers.

import { compiled, spawn } from "#platform";

/** @import { Derandomized, Parameters, Problem, Solver, Trial } from "../pkg/portal_routes.js" */

/**
 * @callback Spawn
 * @param {(reply: Trial | null) => void} onMessage
 * @param {(error: Error) => void} onError
 * @returns {{ postMessage(request: import("./trials.js").Opening | number): void, terminate(): unknown }}
 */

export class Pool {
  #solver;
  #workers;
  /** @type {(Promise<Trial> | undefined)[]} */
  #running;

  /**
   * Leaves the first clustering to the caller, and starts the next ones on all workers but one.
   * @param {number} size
   * @param {Solver} solver
   * @param {Problem} problem
   * @param {Parameters | undefined} parameters
   */
  constructor(size, solver, problem, parameters) {
    this.#solver = solver;
    this.#workers = Array.from({ length: size }, () => openWorker({ module: compiled, problem, parameters }));
    solver.nextTrial();
    this.#running = this.#workers.slice(1).map((worker) => this.#next(worker));
    // A failure is reported when the trial is awaited.
    for (const trial of this.#running) trial?.catch(() => {});
  }

  /**
   * Runs the remaining clusterings, once the first is lifted. Ties go by index, so their order does not matter.
   * @param {(progress: Derandomized) => void} onTrial
   * @param {AbortSignal} [signal]
   */
  async derandomize(onTrial, signal) {
    const firstTrials = [Promise.resolve(this.#solver.runTrial(0)), ...this.#running];
    const chains = this.#workers.map(async (worker, rank) => {
      for (let trial = firstTrials[rank]; trial; trial = signal?.aborted ? undefined : this.#next(worker)) {
        onTrial(this.#solver.acceptTrial(await trial));
      }
    });
    await Promise.all(chains);
  }

  /** @param {ReturnType<typeof openWorker>} worker */
  #next(worker) {
    const index = this.#solver.nextTrial();
    return index === undefined ? undefined : worker.runTrial(index);
  }

  close() {
    for (const worker of this.#workers.splice(0)) worker.close();
  }
}

/** @param {import("./trials.js").Opening} opening */
function openWorker(opening) {
  /** @type {{ resolve(trial: Trial): void, reject(error: Error): void } | undefined} */
  let waiting;
  /** @type {Error | undefined} */
  let failure;
  const thread = spawn(
    (trial) => trial && waiting?.resolve(trial),
    (error) => {
      failure = error;
      waiting?.reject(error);
    },
  );
  thread.postMessage(opening);
  return {
    /** @type {(index: number) => Promise<Trial>} */
    runTrial: (index) =>
      new Promise((resolve, reject) => {
        if (failure) return reject(failure);
        waiting = { resolve, reject };
        thread.postMessage(index);
      }),
    close() {
      waiting = undefined;
      thread.terminate();
    },
  };
}
