// What both entries export.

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
