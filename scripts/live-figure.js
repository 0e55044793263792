// Builds the live figure into dist/: as a module, as one classic script, and as a page for an iframe.

import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { build } from "vite";
import { inlineWorkers } from "./inline-workers.js";
import { root } from "./run.js";

/** @type {import("vite").Plugin} A style sheet that is imported for its effect would land in the host's page. */
const noPageStyles = {
  name: "no-page-styles",
  enforce: "pre",
  resolveId: (id, importer) => (id.endsWith(".css") && /\.tsx?$/.test(importer ?? "") ? "\0no-styles" : null),
  load: (id) => (id === "\0no-styles" ? "" : null),
};

/** @type {import("vite").Plugin} Without it, a classic script is read in whatever encoding its host's page has. */
const byteOrderMark = {
  name: "byte-order-mark",
  generateBundle: {
    order: "post",
    handler(_, bundle) {
      for (const file of Object.values(bundle)) if (file.type === "chunk") file.code = `\uFEFF${file.code}`;
    },
  },
};

/**
 * @param {string} entry in www/live/
 * @param {string} name in dist/
 * @param {boolean} isOneFile A classic script that fetches nothing works from a disk, and in a sandbox on any host.
 */
const buildScript = (entry, name, isOneFile) =>
  build({
    root,
    configFile: false,
    base: "./",
    logLevel: "warn",
    plugins: isOneFile ? [noPageStyles, inlineWorkers, byteOrderMark] : [noPageStyles],
    worker: { format: isOneFile ? "iife" : "es" },
    define: isOneFile ? { "import.meta": "{}" } : {},
    build: {
      target: "es2022",
      emptyOutDir: false,
      modulePreload: false,
      chunkSizeWarningLimit: Number.POSITIVE_INFINITY,
      ...(isOneFile && { assetsInlineLimit: Number.POSITIVE_INFINITY }),
      rolldownOptions: {
        input: join(root, "www", "live", entry),
        output: { entryFileNames: name, ...(isOneFile && { format: "iife", codeSplitting: false }) },
      },
    },
  });

await buildScript("main.ts", "portal-figure.js", false);
await buildScript("main.ts", "portal-figure.standalone.js", true);
await buildScript("frame.ts", "figure-page.js", true);

writeFileSync(
  join(root, "dist", "figure.html"),
  `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>Portal Routes</title>
<script defer src="figure-page.js"></script>
<body data-state="solving"><noscript>This figure needs scripts to be allowed in its frame.</noscript></body>
</html>
`,
);
