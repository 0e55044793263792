// Runs one part of the solver in a process of its own: `stage.js FILE first-routes`, or `stage.js FILE polish SECONDS`.

import { readFileSync } from "node:fs";
import { readFile, Solver } from "../../js/index.js";
import { polishAlone } from "../../pkg/portal_routes.js";

const [path = "", part, seconds] = process.argv.slice(2);
const { problem } = readFile(readFileSync(path), {});
console.log(JSON.stringify(part === "polish" ? polishAlone(problem, Number(seconds)) : firstRoutes()));

function firstRoutes() {
  const start = performance.now();
  const solver = new Solver(problem);
  solver.round();
  solver.buildNets();
  solver.cluster();
  solver.listPortals();
  solver.runDp();
  solver.traceBack();
  const { routes, cost } = solver.lift();
  return { routes, cost, seconds: (performance.now() - start) / 1000 };
}
