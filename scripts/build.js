// `npm run build`: writes the static site, and the page as one file, to dist/.

import { runPackage } from "./run.js";
import { ensureNpmPackages } from "./setup.js";
import { buildWasm } from "./wasm.js";

ensureNpmPackages();
await buildWasm();
runPackage("vite/bin/vite.js", ["build"]);
// It imports Vite, which may have been installed only just now.
await import("./single-file.js");
await import("./plain-module.js");
await (await import("./figure-command.js")).buildFigureCommand();
await import("./live-figure.js");
await import("./article.js");
