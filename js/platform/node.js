// Loading the WebAssembly and starting threads, under Node.

import { readFileSync } from "node:fs";
import { Worker } from "node:worker_threads";
import { initSync as initFiles } from "../../pkg/files.js";
import { initSync as initSolver } from "../../pkg/portal_routes.js";
import { WorkerLost } from "../workers/remote.js";

const compile = (/** @type {URL} */ file) => new WebAssembly.Module(readFileSync(file));

const solver = compile(new URL("../../pkg/portal_routes_bg.wasm", import.meta.url));
initSolver({ module: solver });
initFiles({ module: compile(new URL("../../pkg/files_bg.wasm", import.meta.url)) });

/** @type {import("../workers/remote.js").Spawn} */
export function spawn(onReply, onLoss) {
  // The host's own flags, such as --input-type, need not suit a thread.
  return new Worker(new URL("./node-worker.js", import.meta.url), { execArgv: [], workerData: solver })
    .on("message", onReply)
    .on("error", ({ message }) => onLoss(new WorkerLost("crashed", message)))
    .on("exit", () => onLoss(new WorkerLost("closed")));
}
