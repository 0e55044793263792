// Runs one part of the solver in a process of its own: `stage.js FILE polish SECONDS`, `stage.js FILE bound`, or
// `stage.js FILE first-routes [PARAMETERS]`. With parameters, as JSON, it gives the fastest of four runs, so that compiling the
// WebAssembly does not hide a short one. `stage.js FILE points|matrix SECONDS` times a whole
// solve of the points or of their distances, without the reading.

import { readFileSync } from "node:fs";
import { readFile, Solver, solve } from "../../js/index.js";
import { polishAlone } from "../../pkg/portal_routes.js";

const [path = "", part, argument] = process.argv.slice(2);
const { problem } = readFile(readFileSync(path), {});
if (part === "polish") {
  console.log(JSON.stringify(polishAlone(problem, Number(argument))));
} else if (part === "bound") {
  const start = performance.now();
  let boundStart = Number.POSITIVE_INFINITY;
  /** @param {{ stage: string }} progress */
  const onProgress = ({ stage }) => {
    if (stage === "bound") boundStart = Math.min(boundStart, performance.now());
  };
  const solution = await solve(problem, {}, { onProgress });
  const [seconds, boundSeconds] = [start, boundStart].map((since) => (performance.now() - since) / 1000);
  console.log(JSON.stringify({ ...solution, seconds, boundSeconds }));
} else if (part === "points" || part === "matrix") {
  const stated = part === "points" ? problem : asMatrix();
  const start = performance.now();
  const solution = await solve(stated, { timeLimit: Number(argument) });
  console.log(JSON.stringify({ ...solution, seconds: (performance.now() - start) / 1000 }));
} else {
  const runs = Array.from({ length: argument ? 4 : 1 }, firstRoutes);
  console.log(JSON.stringify(runs.toSorted((a, b) => a.seconds - b.seconds)[0]));
}

/** @returns {typeof problem} */
function asMatrix() {
  const { points } = problem;
  const lower = points.flatMap(([x, y], from) => points.slice(0, from).map((to) => Math.hypot(to[0] - x, to[1] - y)));
  return { ...problem, metric: { kind: "matrix", lower } };
}

function firstRoutes() {
  const start = performance.now();
  const solver = new Solver(problem, JSON.parse(argument ?? "{}"));
  solver.round();
  solver.buildNets();
  solver.cluster();
  solver.listPortals();
  solver.runDp();
  solver.traceBack();
  const { routes, cost, throughPortals } = solver.lift();
  const seconds = (performance.now() - start) / 1000;
  solver.free();
  return { routes, cost, costs: { throughPortals }, seconds };
}
