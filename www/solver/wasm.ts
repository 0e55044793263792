// The one place that knows where the wasm is. Only workers import it.

import init from "../../pkg/portal_routes.js";
import address from "../../pkg/portal_routes_bg.wasm?url";

export async function loadWasm(): Promise<void> {
  const { memory } = await init({ module_or_path: address });
  // No browser API tells the size of a worker's wasm memory, and the endurance test must see it.
  Object.assign(globalThis, { wasmMemory: memory });
}
