// Loading the WebAssembly and starting threads, under Node.

import { readFileSync } from "node:fs";
import { Worker } from "node:worker_threads";
import { initSync } from "../../pkg/portal_routes.js";

export const compiled = new WebAssembly.Module(
  readFileSync(new URL("../../pkg/portal_routes_bg.wasm", import.meta.url)),
);
initSync({ module: compiled });

/** @type {import("../pool.js").Spawn} */
export function spawn(onMessage, onError) {
  // The host's own flags, such as --input-type, need not suit a thread.
  const worker = new Worker(new URL("./node-worker.js", import.meta.url), { execArgv: [] });
  return worker.on("message", onMessage).on("error", onError);
}
