// The stages in order, with pauses for progress and for stopping.

import { Solver } from "../pkg/portal_routes.js";
import { Pool } from "./pool.js";

/** @import { SolveProgress } from "./api.js" */

const MOST_WORKERS = 64;
const PAUSE_EVERY_MS = 100;

/** @type {typeof import("./api.js").solve} */
export async function solve(problem, parameters, { workers = 1, onProgress, signal } = {}) {
  if (!Number.isInteger(workers) || workers < 1 || workers > MOST_WORKERS) {
    throw new RangeError(`workers must be a whole number from 1 to ${MOST_WORKERS}, not ${workers}`);
  }
  const solver = new Solver(problem, parameters);
  /** @type {Pool | undefined} */
  let pool;
  /** @type {SolveProgress} */
  let shown = { stage: "dp", fraction: 0, cost: null };
  let shownAt = Number.NEGATIVE_INFINITY;

  /** Reports progress unless that was done just now, and tells which. */
  const report = (/** @type {SolveProgress["stage"]} */ stage, /** @type {number} */ fraction) => {
    if (stage === shown.stage && performance.now() < shownAt + PAUSE_EVERY_MS) return false;
    shown = { stage, fraction, cost: onProgress && stage !== "dp" ? solver.solution().cost : null };
    onProgress?.(shown);
    shownAt = performance.now();
    return true;
  };

  /** @type {(stage: SolveProgress["stage"], step: () => { done: boolean, fraction: number }) => Promise<void>} */
  const repeat = async (stage, step) => {
    for (let progress = { done: false, fraction: 0 }; !progress.done; progress = step()) {
      if (report(stage, progress.fraction) && signal) await new Promise((resolve) => setTimeout(resolve));
      if (signal?.aborted && stage !== "dp") return;
      // Complete tables may take a minute, and there are no routes to give before they are filled.
      if (parameters?.complete) signal?.throwIfAborted();
    }
  };

  try {
    report("dp", 0);
    if (workers > 1) pool = new Pool(workers, solver, problem, parameters);
    solver.round();
    solver.buildNets();
    solver.cluster();
    solver.listPortals();
    await repeat("dp", () => solver.runDp(1));
    solver.traceBack();
    solver.lift();
    report("derandomize", 0);
    await pool?.derandomize(({ tried, size }) => report("derandomize", tried / size), signal);
    pool?.close();
    await repeat("derandomize", () => {
      const { done, tried, size } = solver.derandomize();
      return { done, fraction: tried / size };
    });
    for (const stage of /** @type {const} */ (["rerun", "polish", "bound"])) await repeat(stage, () => solver[stage]());
    return solver.solution();
  } finally {
    pool?.close();
    solver.free();
  }
}
