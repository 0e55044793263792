// Loading the WebAssembly and starting threads, under Node.

import { readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { Worker } from "node:worker_threads";
import { initSync as initFiles } from "../../pkg/files.js";
import { initSync as initSolver } from "../../pkg/portal_routes.js";
import { WorkerLost } from "../workers/remote.js";

// A server's bundler would turn `new URL(file, import.meta.url)` into an address on the web.
const beside = (/** @type {string} */ file) => join(dirname(fileURLToPath(import.meta.url)), file);
const compile = (/** @type {string} */ name) => new WebAssembly.Module(readFileSync(beside(`../../pkg/${name}`)));

/** @type {WebAssembly.Module | undefined} */
let solver;

export function load() {
  if (solver) return;
  initFiles({ module: compile("files_bg.wasm") });
  solver = compile("portal_routes_bg.wasm");
  initSolver({ module: solver });
}

export const init = async () => load();

/** @type {import("../workers/remote.js").Spawn} */
export function spawn(onReply, onLoss) {
  // The host's own flags, such as --input-type, need not suit a thread.
  return new Worker(beside("node-worker.js"), { execArgv: [], workerData: solver })
    .on("message", onReply)
    .on("error", ({ message }) => onLoss(new WorkerLost("crashed", message)))
    .on("exit", () => onLoss(new WorkerLost("closed")));
}
