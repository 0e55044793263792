// Builds dist/portal-routes.js, which a page can import with no bundler, and copies the example that uses it.

import { cpSync } from "node:fs";
import { join } from "node:path";
import { build } from "vite";
import { root } from "./run.js";

/** @type {import("vite").Plugin} A page may not start a worker from another origin's script, but it may from a blob. */
const inlineWorker = {
  name: "inline-worker",
  enforce: "pre",
  load: (id) =>
    id.endsWith("/js/platform/browser-start-worker.js")
      ? 'import Inline from "./browser-worker.js?worker&inline"; export const startWorker = () => new Inline();'
      : null,
};

// Vite's library mode would inline the WebAssembly. An ordinary build names each file by its content, so the module
// shares the page's copies in dist/assets/.
await build({
  root,
  configFile: false,
  base: "./",
  logLevel: "warn",
  plugins: [inlineWorker],
  worker: { format: "iife" },
  build: {
    target: "es2022",
    emptyOutDir: false,
    modulePreload: false,
    rolldownOptions: {
      input: join(root, "js", "init.js"),
      preserveEntrySignatures: "strict",
      output: { entryFileNames: "portal-routes.js", codeSplitting: false },
    },
  },
});

cpSync(join(root, "examples", "steps.html"), join(root, "dist", "examples", "steps.html"));
