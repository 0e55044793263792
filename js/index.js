// The package's entry. Importing it loads the WebAssembly, so all of it can be called at once.

import "#loaded";

export {
  previewFile,
  readFile,
  readSolution,
  writeCsv,
  writeGeoJson,
  writeGpx,
  writeSol,
  writeVrp,
} from "../pkg/files.js";
export { Solver } from "../pkg/portal_routes.js";
export { solve } from "./solve.js";
