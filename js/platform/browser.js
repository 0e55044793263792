// Loading the WebAssembly and starting workers, in a browser. Bundlers recognize these uses of `new URL`.

import initFiles from "../../pkg/files.js";
import initSolver from "../../pkg/portal_routes.js";
import { WorkerLost } from "../workers/remote.js";

/** @param {URL} address */
async function compile(address) {
  const response = await fetch(address);
  if (!response.ok) throw new Error(`cannot load the solver from ${response.url}: status ${response.status}`);
  return WebAssembly.compile(await response.arrayBuffer());
}

const [solver, files] = await Promise.all([
  compile(new URL("../../pkg/portal_routes_bg.wasm", import.meta.url)),
  compile(new URL("../../pkg/files_bg.wasm", import.meta.url)),
]);
await Promise.all([initSolver({ module_or_path: solver }), initFiles({ module_or_path: files })]);

/** @type {import("../workers/remote.js").Spawn} */
export function spawn(onReply, onLoss) {
  const worker = new Worker(new URL("./browser-worker.js", import.meta.url), { type: "module" });
  worker.onmessage = ({ data }) => onReply(data);
  worker.onerror = ({ message }) => onLoss(new WorkerLost(message ? "crashed" : "notLoaded", message));
  worker.postMessage(solver);
  return worker;
}
