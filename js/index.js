// The package's entry. Importing it loads the WebAssembly, so all of it can be called at once.

import "#platform";

export { readFile, readSolution, Solver, writeCsv, writeSol, writeVrp } from "../pkg/portal_routes.js";
export { solve } from "./solve.js";
