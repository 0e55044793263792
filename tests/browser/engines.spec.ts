// One link gives one cost, to the last bit, in every engine.

import { readFileSync } from "node:fs";
import { solve } from "portal-routes";
import puppeteer, { type Browser } from "puppeteer-core";
import { findFirefox } from "../../scripts/browsers.js";
import { expect, test } from "./app.ts";

const links = JSON.parse(readFileSync("tests/golden-links.json", "utf8"));
const executablePath = findFirefox();

test.describe("Firefox", () => {
  test.skip(!executablePath, "Firefox is not installed");
  let firefox: Browser;
  test.beforeAll(async () => {
    firefox = await puppeteer.launch({ browser: "firefox", executablePath, timeout: 120_000 });
  });
  test.afterAll(() => firefox?.close());

  async function costInFirefox(address: string) {
    const page = await firefox.newPage();
    const errors = [];
    page.on("pageerror", (error) => errors.push(error.message));
    await page.goto(address);
    const figure = await page.waitForSelector('[data-state="done"] [data-testid="cost"]', { timeout: 150_000 });
    const cost = await figure.evaluate((element) => Number(element.dataset.value));
    await page.close();
    expect(errors).toEqual([]);
    return cost;
  }

  for (const { name, hash, problem, parameters } of links) {
    test(`opens the golden link "${name}" with the same cost as Chromium and Node`, async ({ app, baseURL }) => {
      const { cost } = await solve(problem, parameters);
      await app.open(hash);
      expect(await app.cost()).toBe(cost);
      await app.page.close();
      expect(await costInFirefox(baseURL + hash)).toBe(cost);
    });
  }

  test("solves in the single file", async () => {
    const [{ hash, problem, parameters }] = links;
    const address = new URL(`../../dist/portal-routes.html${hash}`, import.meta.url).href;
    expect(await costInFirefox(address)).toBe((await solve(problem, parameters)).cost);
  });
});
