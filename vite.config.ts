import { copyFileSync } from "node:fs";
import { join } from "node:path";
import { defineConfig, type Plugin } from "vite";
import { UNUSED_BY_PDF } from "./scripts/pdf-externals.js";
import { policyTag } from "./scripts/policy.js";

/** Chat programs want the picture's whole address, which only the one who hosts the page knows. */
const site = process.env.PORTAL_ROUTES_URL?.replace(/\/?$/, "/") ?? "./";

const previewPicture: Plugin = {
  name: "preview-picture",
  transformIndexHtml: {
    order: "post",
    handler: () => [{ tag: "meta", attrs: { property: "og:image", content: `${site}preview.png` }, injectTo: "head" }],
  },
  writeBundle: ({ dir = "dist" }) => copyFileSync(new URL("docs/page.png", import.meta.url), join(dir, "preview.png")),
};

/** The development server injects styles, so only a build gets the policy. It must come before what it governs. */
const policy: Plugin = {
  name: "content-security-policy",
  apply: "build",
  transformIndexHtml: (html) => html.replace("<title>", () => `${policyTag()}\n    <title>`),
};

export default defineConfig({
  // Relative addresses let dist/ be served from any folder.
  base: "./",
  plugins: [previewPicture, policy],
  worker: { format: "es" },
  build: {
    target: "es2022",
    chunkSizeWarningLimit: 600,
    modulePreload: { polyfill: false },
    rolldownOptions: { external: UNUSED_BY_PDF },
  },
  preview: { host: "127.0.0.1" },
});
