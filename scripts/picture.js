// Draws the manual's figures with `portal-routes figure`, and photographs the built page:
// `npm run build && node scripts/picture.js`. With `--figures` it leaves the photograph as it is, and needs no browser.

import { execFileSync } from "node:child_process";
import { join } from "node:path";
import { deflateSync } from "node:zlib";
import { runnerImport } from "vite";
import { root } from "./run.js";
import { withSite } from "./site.js";

/** @param {string} path */
const pageModule = async (path) => (await runnerImport(join(root, "www", path), { configFile: false })).module;
const { examples } = /** @type {typeof import("../www/scene/examples.ts")} */ (await pageModule("scene/examples.ts"));
const { toJson } = /** @type {typeof import("../www/document/scene-format.ts")} */ (
  await pageModule("document/scene-format.ts")
);

/** The scene that docs/algorithm.md works by hand. */
const BY_HAND = {
  x: [0, 6, 9, -12, -12],
  y: [0, 8, 12, 5, 9],
  demands: [0, 1, 1, 1, 1],
  capacity: 4,
  parameters: { epsilon: 0.1, scale: 2, seed: 1, density: 1, complete: true, segments: 1 },
};

/** @type {(scene: object, view?: string) => string} */
const linkTo = (scene, view = "") => `#v=2${view}&scene=${deflateSync(JSON.stringify(scene)).toString("base64url")}`;

const opening = linkTo(toJson(examples.opening()));
const FIGURES = {
  nets: [opening, "--at", "nets"],
  clusters: [opening, "--at", "clusters"],
  portals: [opening, "--at", "portals"],
  merge: [linkTo(BY_HAND, "&at=dp:99&cluster=6&box=4.5,6,21,13&ownBox=1")],
};

/** The README's strip: the step that shows each stage best. */
const STAGES = ["nets", "clusters", "portals", "dp:trace", "lift"];

/** @type {(name: string, args: string[]) => void} */
function draw(name, args) {
  const output = ["--output", join("docs", "figures", `${name}.svg`)];
  execFileSync(process.execPath, ["js/cli/main.js", "figure", ...args, ...output], { cwd: root, stdio: "inherit" });
}

for (const [name, args] of Object.entries(FIGURES))
  draw(name, [...args, "--width", "150mm", "--type", "10pt", "--legend"]);
for (const [index, at] of STAGES.entries())
  draw(`stage-${index + 1}`, [opening, "--at", at, "--width", "60mm", "--hide", "labels"]);

if (!process.argv.includes("--figures")) {
  await withSite(async (page, site) => {
    await page.emulateMedia({ colorScheme: "light", reducedMotion: "reduce" });
    await page.goto(site);
    await page.waitForSelector("body[data-state=done]");
    // The end of the trace-back has clusters, portals and routes in one picture.
    await page.locator("button[data-chapter=dp]").click();
    await page.mouse.move(0, 0);
    await page.waitForTimeout(1000);
    await page.screenshot({ path: join(root, "docs", "page.png") });
  });
}
