// Photographs the built page for the README, and exports the manual's figures from it:
// `npm run build && node scripts/picture.js`.

import { join } from "node:path";
import { deflateSync } from "node:zlib";
import { root } from "./run.js";
import { withSite } from "./site.js";

/** The scene that docs/algorithm.md works by hand. */
const BY_HAND = {
  x: [0, 6, 9, -12, -12],
  y: [0, 8, 12, 5, 9],
  demands: [0, 1, 1, 1, 1],
  capacity: 4,
  parameters: { epsilon: 0.1, scale: 2, seed: 1, density: 1, complete: true, segments: 1 },
};

await withSite(async (page, site) => {
  /** @param {string} address */
  async function open(address) {
    await page.goto("about:blank");
    await page.goto(address);
    await page.waitForSelector("body[data-state=done]");
  }

  /** @param {string} name */
  async function exportFigure(name) {
    await page.getByRole("button", { name: "Export" }).click();
    const [file] = await Promise.all([
      page.waitForEvent("download"),
      page.getByRole("button", { name: "SVG" }).click(),
    ]);
    await file.saveAs(join(root, "docs", "figures", `${name}.svg`));
    await page.keyboard.press("Escape");
  }

  await page.emulateMedia({ colorScheme: "light", reducedMotion: "reduce" });
  await open(site);
  // The end of the trace-back has clusters, portals and routes in one picture.
  await page.locator("button[data-chapter=dp]").click();
  await page.mouse.move(0, 0);
  await page.waitForTimeout(1000);
  await page.screenshot({ path: join(root, "docs", "page.png") });

  await page.setViewportSize({ width: 1040, height: 620 });
  for (const chapter of ["nets", "clusters", "portals"]) {
    await page.locator(`button[data-chapter=${chapter}]`).click();
    await exportFigure(chapter);
  }
  await open(`${site}#v=2&at=dp:99&cluster=6&scene=${deflateSync(JSON.stringify(BY_HAND)).toString("base64url")}`);
  await exportFigure("merge");
});
