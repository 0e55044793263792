import { expect, linkTo, SMALL, test } from "./app.ts";

test("walls lengthen routes, a point that is walled off is marked, and erasing frees it", async ({ app, page }) => {
  await app.open(linkTo(SMALL));
  await page.mouse.click(...(await app.spot(0.35, 0.4)));
  await app.expectCustomers(10);
  const open = await app.cost();
  await page.getByLabel("Metric").selectOption("walls");
  await app.settled();
  const corners = await Promise.all([
    app.spot(0.42, 0.3),
    app.spot(0.42, 0.7),
    app.spot(0.28, 0.7),
    app.spot(0.28, 0.3),
  ]);
  for (const side of [0, 1, 2]) await app.drag(corners[side], corners[side + 1]);
  await expect.poll(() => app.scene().metric.walls?.length).toBe(3);
  await app.settled();
  expect(await app.cost()).toBeGreaterThan(open);

  await app.drag(corners[3], corners[0]);
  await app.settled("error");
  await expect(app.alert()).toContainText(/customer 10/i);
  expect(await app.svg()).toContain('stroke="#c62f3b"');

  await app.button("Erase").click();
  await page.mouse.click(...(await app.spot(0.35, 0.3)));
  await expect.poll(() => app.scene().metric.walls.length).toBe(3);
  await app.settled();
  await expect(app.alert()).toBeEmpty();
  await app.expectFeasibleRoutes();
});

test("split delivery saves routes, and draws the shares", async ({ app, page }) => {
  const close = { x: [0, 100, 104, 100], y: [0, 0, 20, 40], demands: [0, 2, 2, 2], capacity: 3 };
  await app.open(linkTo({ ...SMALL, ...close }));
  await expect(app.heading()).toHaveText("3 routes for 3 customers");
  await page.getByLabel("Split delivery").check();
  await app.settled();
  await expect(app.heading()).toHaveText("2 routes for 3 customers");
  await expect(page.locator(".legend")).toContainText("shared by routes");
  expect(await app.svg()).toContain(">1 + 1</text>");
});

test("closing bridges costs more, and closing them all cuts off the far bank", async ({ app, page }) => {
  const metric = { kind: "streets", origin: [0, 0], block: 50, columns: 20, rows: 14, closed: [] };
  await app.open(linkTo({ ...SMALL, metric }));
  const open = await app.cost();
  const [first, ...others] = await page.getByRole("button", { name: /^Bridge/ }).all();
  for (const bridge of others) await bridge.click();
  await app.settled();
  expect(await app.cost()).toBeGreaterThan(open);
  await first.click();
  await app.settled("error");
  await expect(app.alert()).toContainText(/depot/);
});

test("the snowflake's slider runs up to the plane", async ({ app, page }) => {
  await app.open(linkTo(SMALL));
  const plane = await app.cost();
  await page.getByLabel("Metric").selectOption("snowflake");
  await app.settled();
  expect(await app.cost()).toBeLessThan(plane / 4);
  await page.getByLabel("Exponent α").press("End");
  await app.settled();
  expect(await app.cost()).toBeCloseTo(plane, 6);
});

test("the land loads only for the globe, where a click adds a real place", async ({ app, page }) => {
  const loaded: string[] = [];
  page.on("request", (request) => /\/land-/.test(request.url()) && loaded.push(request.url()));
  await app.open(linkTo(SMALL));
  expect(loaded).toEqual([]);
  await app.example("greatCircle");
  await expect.poll(() => loaded.length).toBe(1);
  await page.mouse.click(...(await app.spot(0.66, 0.75)));
  await app.expectCustomers(19);
  const { x, y } = app.scene();
  expect(x.at(-1)).toBeGreaterThan(-180);
  expect(x.at(-1)).toBeLessThan(-90);
  expect(y.at(-1)).toBeLessThan(0);
});

test("leaving the globe right after an edit keeps every point", async ({ app, page }) => {
  await app.open(
    linkTo({ ...SMALL, x: SMALL.x.map((x) => x / 10), y: SMALL.y.map((y) => y / 10), metric: { kind: "greatCircle" } }),
  );
  await page.keyboard.press("[");
  await page.getByLabel("Metric").evaluate((select: HTMLSelectElement) => {
    document.body.dispatchEvent(new KeyboardEvent("keydown", { key: "Delete", bubbles: true }));
    Object.assign(select, { value: "manhattan" }).dispatchEvent(new Event("change"));
  });
  await expect.poll(() => app.scene().metric.kind).toBe("manhattan");
  await app.expectCustomers(8);
  await app.expectFeasibleRoutes();
});

test("every example solves, and draws every chapter", async ({ app, page }) => {
  test.slow();
  await app.open(linkTo(SMALL));
  await app.button("Examples").click();
  const ids = await page.locator("[data-example]").evaluateAll((cards) => cards.map((card) => card.dataset.example));
  await page.keyboard.press("Escape");
  expect(ids.length).toBeGreaterThan(15);
  for (const id of ids) {
    await app.example(id);
    for (let chapter = 0.7; chapter < 10; chapter++) {
      await page.getByLabel("Timeline").fill(chapter.toFixed(1));
      await page.evaluate(() => new Promise(requestAnimationFrame));
      expect(await page.locator(".story").textContent(), id).not.toMatch(/NaN|undefined|Not reached/);
    }
    expect(await app.cost(), id).toBeGreaterThan(0);
  }
  await expect(page.locator(".guarantee")).toContainText("triangle inequality");
});
