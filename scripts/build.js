// `npm run build`: writes the static site to dist/.

import { runPackage } from "./run.js";
import { ensureNpmPackages } from "./setup.js";
import { buildWasm } from "./wasm.js";

ensureNpmPackages();
buildWasm();
runPackage("vite/bin/vite.js", ["build"]);
