// The page runs here without a browser: the real WebAssembly and worker protocol, on this thread.

import { Blob, File } from "node:buffer";
import { readFileSync } from "node:fs";
import "fake-indexeddb/auto";
import { afterEach, expect, vi } from "vitest";
import { simulateHistory } from "./history.ts";

vi.mock("../../www/solver/wasm.ts", async () => {
  const load = (module, name: string) => {
    module.initSync({ module: readFileSync(`pkg/${name}_bg.wasm`) });
    return module;
  };
  load(await import("../../pkg/portal_routes.js"), "portal_routes");
  const files = load(await import("../../pkg/files.js"), "files");
  const lab = load(await import("../../pkg/lab.js"), "lab");
  return { loadFiles: async () => files, loadLab: async () => lab };
});

Object.assign(globalThis, {
  Blob,
  File,
  // Motion is reduced unless a test says otherwise, so that no test waits for an animation.
  matchMedia: (query: string) => ({ matches: query.includes("reduce"), addEventListener() {} }),
});
Object.defineProperty(navigator, "hardwareConcurrency", { value: 2 });

simulateHistory();
// Temml sets nothing in a page that has no doctype.
Object.defineProperty(document, "compatMode", { value: "CSS1Compat" });
Object.defineProperty(Element.prototype, "style", { value: {} });
HTMLElement.prototype.setPointerCapture = () => {};
// Nothing is laid out here, so everything counts as in view.
globalThis.IntersectionObserver = class {
  constructor(private readonly report) {}
  observe = () => this.report([{ isIntersecting: true }]);
  disconnect() {}
};

// Node 20 lacks it.
Map.groupBy ??= (items, keyOf) => {
  const groups = new Map();
  for (const item of items) groups.set(keyOf(item), [...(groups.get(keyOf(item)) ?? []), item]);
  return groups;
};

// No test may leave an error in the console.
const logged = vi.spyOn(console, "error").mockImplementation(() => {});
afterEach(() => {
  const faults = logged.mock.calls.flat();
  logged.mockClear();
  expect(faults).toEqual([]);
});
