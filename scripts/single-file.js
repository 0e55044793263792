// Builds dist/portal-routes.html: the whole page in one file, which works from a file URL with no network.

import { createHash } from "node:crypto";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { build } from "vite";
import { inlineWorkers } from "./inline-workers.js";
import { policyTag } from "./policy.js";
import { root } from "./run.js";

const result = await build({
  root,
  logLevel: "warn",
  plugins: [inlineWorkers],
  define: { "import.meta.env.VITE_IS_ONE_FILE": "true" },
  // Chromium refuses module workers on a file page.
  worker: { format: "iife" },
  build: {
    write: false,
    assetsInlineLimit: Number.POSITIVE_INFINITY,
    chunkSizeWarningLimit: Number.POSITIVE_INFINITY,
    cssCodeSplit: false,
    modulePreload: false,
    rolldownOptions: { output: { codeSplitting: false } },
  },
});

const { output } = /** @type {import("vite").Rolldown.RolldownOutput} */ (result);
const files = new Map(output.map((file) => [file.fileName, String(file.type === "chunk" ? file.code : file.source)]));

/** @param {string} name */
function take(name) {
  const text = files.get(name);
  if (text === undefined) throw new Error(`the page refers to ${name}, which the build did not make`);
  files.delete(name);
  return text;
}

/** @type {{ script: string[], style: string[] }} */
const hashes = { script: [], style: [] };

/** @type {(tag: "script" | "style", attributes: string, text: string) => string} */
function element(tag, attributes, text) {
  hashes[tag].push(`'sha256-${createHash("sha256").update(text).digest("base64")}'`);
  return `<${tag}${attributes}>${text}</${tag}>`;
}

// Inside a script element, these three would end it or change how it is read.
const script = (/** @type {string} */ name) => take(name).replace(/<(?=\/?script|!--)/gi, "\\x3C");
const html = take("index.html")
  .replace(/<link rel="stylesheet"[^>]* href="\.\/([^"]+)">/g, (_, name) => element("style", "", take(name)))
  .replace(/<script [^>]*src="\.\/([^"]+)"><\/script>/g, (_, name) => element("script", ' type="module"', script(name)))
  .replace(policyTag(), () =>
    policyTag({ script: hashes.script.join(" "), style: hashes.style.join(" "), fetched: "data:" }),
  );
if (files.size > 0) throw new Error(`these were not inlined: ${[...files.keys()].join(", ")}`);
writeFileSync(join(root, "dist", "portal-routes.html"), html);
