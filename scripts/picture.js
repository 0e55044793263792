// Photographs the built page for the README: `npm run build && node scripts/picture.js`.

import { join } from "node:path";
import { root } from "./run.js";
import { withSite } from "./site.js";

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
