// What a worker of the pool does: it builds its own solver, then runs the clusterings that it is sent.

import { initSync, Solver } from "../pkg/portal_routes.js";

/** @import { Parameters, Problem, Trial } from "../pkg/portal_routes.js" */

/** @typedef {{ module: WebAssembly.Module, problem: Problem, parameters: Parameters | undefined }} Opening */

/** @type {Solver} */
let solver;

/**
 * @param {Opening | number} request the opening, then indices of clusterings
 * @returns {Trial | null}
 */
export function answer(request) {
  if (typeof request === "number") return solver.runTrial(request);
  initSync({ module: request.module });
  solver = new Solver(request.problem, request.parameters);
  return null;
}
