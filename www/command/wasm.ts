// Under Node this takes the place of www/solver/wasm.ts. Its paths start from the bundle, in dist/node/.

import { readFileSync } from "node:fs";
import * as files from "../../pkg/files.js";
import * as lab from "../../pkg/lab.js";
import * as solver from "../../pkg/portal_routes.js";

function loader<Module extends { initSync(source: { module: BufferSource }): unknown }>(module: Module, path: string) {
  let isLoaded = false;
  return async (): Promise<Module> => {
    if (!isLoaded) module.initSync({ module: readFileSync(new URL(path, import.meta.url)) });
    isLoaded = true;
    return module;
  };
}

export const loadSolver = loader(solver, "../../pkg/portal_routes_bg.wasm");
export const loadFiles = loader(files, "../../pkg/files_bg.wasm");
export const loadLab = loader(lab, "lab_bg.wasm");
