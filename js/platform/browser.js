// Loading the WebAssembly and starting workers, in a browser. Bundlers recognize these uses of `new URL`.

import initFiles from "../../pkg/files.js";
import initSolver from "../../pkg/portal_routes.js";
import { WorkerLost } from "../workers/remote.js";
import { startWorker } from "./browser-start-worker.js";

/** @param {URL} address */
async function compile(address) {
  const response = await fetch(address);
  const bytes = await response.arrayBuffer();
  // A development server answers a wrong address with its own page.
  if (!response.ok || new TextDecoder().decode(bytes.slice(0, 4)) !== "\0asm") {
    const advice = 'Under Vite 7 or earlier, set optimizeDeps: { exclude: ["portal-routes"] }.';
    throw new Error(`cannot load the solver: ${response.url} is no WebAssembly (status ${response.status}). ${advice}`);
  }
  return WebAssembly.compile(bytes);
}

/** @type {WebAssembly.Module | undefined} */
let solver;
/** @type {Promise<void> | undefined} */
let loading;

async function load() {
  const [own, files] = await Promise.all([
    compile(new URL("../../pkg/portal_routes_bg.wasm", import.meta.url)),
    compile(new URL("../../pkg/files_bg.wasm", import.meta.url)),
  ]);
  await Promise.all([initSolver({ module_or_path: own }), initFiles({ module_or_path: files })]);
  solver = own;
}

/** After a failure, the next call tries again. */
export function init() {
  loading ??= load().catch((error) => {
    loading = undefined;
    throw error;
  });
  return loading;
}

/** @type {import("../workers/remote.js").Spawn} */
export function spawn(onReply, onLoss) {
  const worker = startWorker();
  worker.onmessage = ({ data }) => onReply(data);
  worker.onerror = ({ message }) => onLoss(new WorkerLost(message ? "crashed" : "notLoaded", message));
  worker.postMessage(solver);
  return worker;
}
