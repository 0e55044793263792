// The article, as a visitor comes to it from the page.

import { readFileSync } from "node:fs";
import { sceneIn } from "../support/links.ts";
import { DESKTOP, expect, linkTo, PHONE, SMALL, test } from "./app.ts";

async function reach(figure) {
  await figure.scrollIntoViewIfNeeded();
  await expect(figure).toHaveAttribute("data-state", "done", { timeout: 120_000 });
}

const coloursIn = (figure) =>
  figure.locator(".board > canvas").evaluate((canvas) => {
    const { data } = canvas.getContext("2d").getImageData(0, 0, canvas.width, canvas.height);
    return new Set(new Uint32Array(data.buffer)).size;
  });

for (const [file, device] of [
  ["article.html", DESKTOP],
  ["article.ru.html", PHONE],
]) {
  test.describe(file, () => {
    test.use(device);
    test("every figure draws, and nothing is wider than the screen", async ({ app: { page } }) => {
      await page.goto(file);
      const figures = await page.locator("portal-figure").all();
      expect(figures).toHaveLength(15);
      for (const figure of figures) {
        await reach(figure);
        await expect.poll(() => coloursIn(figure)).toBeGreaterThan(50);
      }
      expect(await page.evaluate(() => document.documentElement.scrollWidth <= innerWidth)).toBe(true);
    });
  });
}

test("both languages have the same figures", () => {
  const figuresIn = (file) => readFileSync(`dist/${file}`, "utf8").match(/<portal-figure[^>]*>/g);
  expect(figuresIn("article.ru.html")).toEqual(figuresIn("article.html"));
});

test("the plans are counted as by listing them", async ({ app: { page } }) => {
  await page.goto("article.html");
  // Three customers: all alone, three ways to pair two, or three orders of one trip.
  for (const [customers, plans] of [
    ["3", "7"],
    ["4", "22"],
    ["6", "406"],
  ]) {
    await page.locator("#customers").fill(customers);
    await expect(page.locator("output[name=plans]")).toHaveText(plans);
  }
  await page.locator("#customers").fill("40");
  await expect(page.locator("output[name=time]")).toContainText("years");
});

test("it ends on the visitor's own routes, in either language, and leads back to their map", async ({ app, page }) => {
  await app.open(linkTo(SMALL));
  const [scene, cost] = [app.scene(), await app.cost()];
  await app.button("Show how they were found").click();
  await page.getByRole("link", { name: "По-русски" }).click();
  await page.getByRole("link", { name: "In English" }).click();
  await page.reload();
  await expect(page.getByRole("heading", { name: "8. Your map from start to finish" })).toBeVisible();
  const routes = page.locator("#own-routes");
  await reach(routes);
  expect(sceneIn(await routes.evaluate((figure) => figure.currentLink))).toEqual(scene);
  await expect(routes.locator(".readout")).toContainText(Math.round(cost).toLocaleString("en"));

  await page.getByRole("link", { name: "Open this map on the main page" }).click();
  await app.settled();
  expect([app.scene(), await app.cost()]).toEqual([scene, cost]);
});
