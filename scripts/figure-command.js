// Builds dist/node/: the page's drawing code for `portal-routes figure`, with all that it imports.

import { copyFileSync } from "node:fs";
import { join } from "node:path";
import { build } from "vite";
import { UNUSED_BY_PDF } from "./pdf-externals.js";
import { root } from "./run.js";

export async function buildFigureCommand() {
  const outDir = join(root, "dist", "node");
  await build({
    root,
    configFile: false,
    logLevel: "warn",
    resolve: { alias: [{ find: /^\.\/wasm\.ts$/, replacement: join(root, "www", "command", "wasm.ts") }] },
    ssr: { noExternal: true },
    build: {
      ssr: join(root, "www", "command", "figure.ts"),
      outDir,
      target: "node20",
      minify: true,
      rolldownOptions: { external: UNUSED_BY_PDF },
    },
  });
  // The package has the other two in pkg/.
  copyFileSync(join(root, "pkg", "lab_bg.wasm"), join(outDir, "lab_bg.wasm"));
  // The fonts are in this bundle and in the page's, and their licence must go with them.
  copyFileSync(join(root, "www/render/print/fonts/LICENSE"), join(root, "dist", "fonts-license.txt"));
}
