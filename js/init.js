// The entry that loads nothing until `init()` is called, and so has no top-level await.

export { init } from "#platform";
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
