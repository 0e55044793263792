// Loading the WebAssembly and starting workers, in a browser. Bundlers recognize both uses of `new URL`.

import init from "../../pkg/portal_routes.js";

const response = await fetch(new URL("../../pkg/portal_routes_bg.wasm", import.meta.url));
if (!response.ok) throw new Error(`cannot load the solver from ${response.url}: status ${response.status}`);
export const compiled = await WebAssembly.compile(await response.arrayBuffer());
await init({ module_or_path: compiled });

/** @type {import("../pool.js").Spawn} */
export function spawn(onMessage, onError) {
  const worker = new Worker(new URL("./browser-worker.js", import.meta.url), { type: "module" });
  worker.onmessage = ({ data }) => onMessage(data);
  worker.onerror = ({ message }) => onError(new Error(message ?? "a worker did not load"));
  return worker;
}
