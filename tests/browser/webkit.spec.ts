// The engine of Safari.

import { readFileSync } from "node:fs";
import { expect, test } from "@playwright/test";
import { solve } from "portal-routes";
import { findWebKit } from "../../scripts/browsers.js";
import { withHost } from "./host.ts";
import { launchWebKit } from "./webkit.ts";

const programs = findWebKit();
test.skip(!programs, "WebKitWebDriver or xvfb-run is not installed");

let webkit: Awaited<ReturnType<typeof launchWebKit>>;
test.beforeAll(async () => {
  webkit = await launchWebKit(programs);
});
test.afterAll(() => webkit?.close());

/** Runs in the page. */
function look() {
  const canvas = document.querySelector<HTMLCanvasElement>(".board > canvas");
  const pixels = canvas?.getContext("2d").getImageData(0, 0, canvas.width, canvas.height).data;
  return {
    state: document.body.dataset.state,
    alert: document.querySelector("[role=alert]")?.textContent,
    story: document.querySelector(".story")?.textContent,
    cost: document.querySelector<HTMLElement>("[data-testid=cost]")?.dataset.value,
    isDrawn: !!pixels && new Set(new Uint32Array(pixels.buffer)).size > 20,
  };
}

async function solved() {
  await expect
    .poll(() => webkit.evaluate(look), { timeout: 150_000 })
    .toMatchObject({ state: "done", alert: "", isDrawn: true });
  return webkit.evaluate(look);
}

for (const { name, hash, problem, parameters, says } of JSON.parse(readFileSync("tests/golden-links.json", "utf8"))) {
  test(`WebKit opens the golden link "${name}" on its step, with the same cost as Node`, async ({ baseURL }) => {
    await webkit.open(baseURL + hash);
    const { story, cost } = await solved();
    expect([story, Number(cost)]).toEqual([expect.stringContaining(says), (await solve(problem, parameters)).cost]);
  });
}

for (const [file, headers] of [
  ["index.html", { "access-control-allow-origin": "*" }],
  ["portal-routes.html", {}],
] as const) {
  test(`WebKit solves ${file} in a sandboxed iframe, and follows an edit`, () =>
    withHost(headers, async (site) => {
      await webkit.open(`${site}course?${file}`);
      await webkit.enterFrame();
      expect((await solved()).story).toContain("for 9 customers");
      await webkit.evaluate(() =>
        document.body.dispatchEvent(new KeyboardEvent("keydown", { key: "n", bubbles: true })),
      );
      expect((await solved()).story).toContain("for 10 customers");
    }));
}
