// What a visit fetches, and what happens when a fetch fails.

import { readFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { test as plainTest } from "@playwright/test";
import { App, expect, linkTo, SMALL, test } from "./app.ts";

test("the first load is at most 450 KB gzipped, in a few files", async ({ app, context, baseURL }) => {
  const paths = new Set<string>();
  context.on(
    "request",
    (request) => request.url().startsWith(baseURL) && paths.add(request.url().slice(baseURL.length)),
  );
  await app.open();
  const files = [...paths].map((path) => readFileSync(`dist/${path || "index.html"}`));
  expect([...paths].filter((path) => path.endsWith(".wasm"))).toHaveLength(1);
  expect(files.length).toBeLessThan(7);
  expect(files.reduce((sum, file) => sum + gzipSync(file, { level: 9 }).length, 0)).toBeLessThanOrEqual(450_000);
});

for (const [what, view, heading] of [
  ["an experiment", "at=result:1&why=tree", "Many points, a short tree"],
  ["the lecture", "play=lecture&slide=nets", "The map at every scale"],
]) {
  plainTest(
    `a link to ${what} whose script does not arrive blames the network, and opens on a reload`,
    async ({ page }) => {
      const app = new App(page);
      await page.route("**/assets/folders-*.js", (route) => route.abort());
      await page.goto(`./${linkTo(SMALL, view)}`);
      await expect(app.alert()).toContainText("Check the network");
      expect([page.url().includes(view), app.scene()]).toEqual([true, SMALL]);
      await page.unrouteAll();
      await app.button("Reload").click();
      await expect(app.heading()).toHaveText(heading);
    },
  );
}
