import { expect, linkTo, SMALL, test } from "./app.ts";

const x = Array.from({ length: 400 }, (_, i) => (i * 7919) % 1009);
const y = x.map((_, i) => (i * i * 31) % 701);
/** So much effort that it is still being solved whenever the test looks. */
const ENDLESS = { ...SMALL, x, y, demands: x.map((_, i) => Math.min(i, 1)), capacity: 20 };
ENDLESS.parameters = { width: 20, clusterings: 2, reruns: 0, effort: 100 };

test("a long solve shows progress, and stops with feasible routes", async ({ app, page }) => {
  await page.goto(`./${linkTo(ENDLESS)}`);
  await expect(page.locator(".solving")).toContainText("Polishing", { timeout: 120_000 });
  await expect(page.getByRole("progressbar")).toBeVisible();
  await app.button("Stop").click();
  await app.settled();
  await expect(page.locator(".solving")).toContainText("Stopped early");
  await app.expectFeasibleRoutes();
});

test("an edit cancels the stale solve", async ({ app, page }) => {
  await page.goto(`./${linkTo(ENDLESS)}`);
  await expect(page.getByRole("progressbar")).toBeVisible();
  await app.button("Clear the map").click();
  await app.expectCustomers(0);
  expect(await app.cost()).toBe(0);
});

test("when the workers die they restart, and the drawing is kept", async ({ app, page }) => {
  await app.open(linkTo(SMALL));
  const cost = await app.cost();
  const restarted = page.waitForEvent("worker");
  for (const worker of page.workers()) await worker.evaluate(() => void setTimeout(close, 50));
  await restarted;
  await app.settled();
  expect([app.scene(), await app.cost()]).toEqual([SMALL, cost]);
  await page.mouse.click(...(await app.spot(0.4, 0.4)));
  await app.expectCustomers(10);
  await app.expectFeasibleRoutes();
});
