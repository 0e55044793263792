// The one place that knows where the WebAssembly is. Only workers import it.

import filesAddress from "../../pkg/files_bg.wasm?url";
import labAddress from "../../pkg/lab_bg.wasm?url";
import init from "../../pkg/portal_routes.js";
import solverAddress from "../../pkg/portal_routes_bg.wasm?url";

export async function loadSolver(): Promise<void> {
  const { memory } = await init({ module_or_path: solverAddress });
  // No browser API tells the size of a worker's wasm memory, and the endurance test must see it.
  Object.assign(globalThis, { wasmMemory: memory });
}

export const loadFiles = onDemand(() => import("../../pkg/files.js"), filesAddress);
export const loadLab = onDemand(() => import("../../pkg/lab.js"), labAddress);

/** Loads a module once, but tries again after a failure: the network may be back. */
function onDemand<Module extends { default(source: { module_or_path: string }): Promise<unknown> }>(
  script: () => Promise<Module>,
  address: string,
): () => Promise<Module> {
  let loading: Promise<Module> | undefined;
  const load = async (): Promise<Module> => {
    try {
      const module = await script();
      await module.default({ module_or_path: address });
      return module;
    } catch (error) {
      loading = undefined;
      throw error;
    }
  };
  return () => (loading ??= load());
}
