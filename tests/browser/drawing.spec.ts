import { expect, linkTo, SMALL, test } from "./app.ts";

test.beforeEach(({ app }) => app.open(linkTo(SMALL)));

test("routes follow a point while it is still being dragged", async ({ app, page }) => {
  const from = await app.spot(0.4, 0.4);
  await page.mouse.click(...from);
  await app.expectCustomers(10);
  const before = await app.cost();
  await page.mouse.down();
  await page.mouse.move(...(await app.spot(0.02, 0.5)), { steps: 4 });
  await expect.poll(app.cost).toBeGreaterThan(before);
  await page.mouse.up();
  await app.settled();
});

test("a pen drags the depot", async ({ app, page }) => {
  const [x, y] = await app.spot(0.5, 0.533);
  const session = await page.context().newCDPSession(page);
  const pen = (type, dx) =>
    session.send("Input.dispatchMouseEvent", {
      type,
      x: x + dx,
      y,
      button: "left",
      buttons: 1,
      clickCount: 1,
      pointerType: "pen",
    });
  await pen("mousePressed", 0);
  await pen("mouseMoved", 80);
  await pen("mouseReleased", 80);
  await expect.poll(() => app.scene().x[0]).toBeGreaterThan(560);
  await app.expectCustomers(9);
});

test("spraying, erasing and clearing are each undone and redone as one", async ({ app }) => {
  await app.button("Spray").click();
  await app.drag(await app.spot(0.3, 0.4), await app.spot(0.6, 0.4));
  await expect.poll(() => app.scene().x.length).toBeGreaterThan(15);
  const sprayed = app.scene().x.length - 1;

  await app.button("Erase").click();
  for (const down of [0.38, 0.42]) await app.drag(await app.spot(0.2, down), await app.spot(0.7, down));
  await expect.poll(() => app.scene().x.length - 1).toBeLessThan(sprayed);

  await app.button("Clear the map").click();
  await app.expectCustomers(0);
  await expect(app.heading()).toHaveText("An empty map");
  expect(await app.cost()).toBe(0);

  while (await app.button("Undo").isEnabled()) await app.button("Undo").click();
  await expect.poll(app.scene).toEqual(SMALL);
  await app.button("Redo").click();
  await app.expectCustomers(sprayed);
});

test("the keyboard alone adds, moves, weighs and deletes a point", async ({ app, page }) => {
  await page.keyboard.press("n");
  await app.expectCustomers(10);
  const { x } = app.scene();
  await page.keyboard.press("Shift+ArrowRight");
  await expect.poll(() => app.scene().x[10]).toBeGreaterThan(x[10]);

  await page.keyboard.press("Enter");
  await page.keyboard.type("3");
  await page.keyboard.press("Enter");
  await expect.poll(() => app.scene().demands[10]).toBe(3);
  await app.settled();
  await app.expectFeasibleRoutes();

  await page.keyboard.press("Escape");
  await page.keyboard.press("]");
  await page.keyboard.press("]");
  await page.keyboard.press("Delete");
  await app.expectCustomers(9);
  expect(app.scene().x).not.toContain(SMALL.x[1]);
  await page.keyboard.press("Control+z");
  await app.expectCustomers(10);
});

test("Escape in the demand's bubble saves nothing, and a click elsewhere saves it for that customer", async ({
  app,
  page,
}) => {
  const type = async (demand: string) => {
    for (const key of ["]", "]", "Enter"]) await page.keyboard.press(key);
    await page.keyboard.type(demand);
  };
  await type("3");
  await page.keyboard.press("Escape");
  await expect(page.locator(".point-editor")).toHaveCount(0);
  await app.settled();
  expect(app.scene()).toEqual(SMALL);
  await type("2");
  await page.mouse.click(...(await app.spot(0.4, 0.4)));
  await app.expectCustomers(10);
  expect(app.scene().demands).toEqual([...SMALL.demands.with(1, 2), 1]);
});

test("Ctrl Z in a number's field keeps the field and the routes in agreement", async ({ app, page }) => {
  const field = page.getByLabel("Capacity q");
  await field.selectText();
  await page.keyboard.type("9");
  await page.keyboard.press("Enter");
  await expect(app.heading()).toHaveText("1 route for 9 customers");
  await page.keyboard.press("Control+z");
  await expect(app.heading()).toHaveText("3 routes for 9 customers");
  await expect(field).toHaveValue("4");
});

test("an edit just before leaving is there on coming back", async ({ app, page }) => {
  await page.evaluate(() => {
    for (let edit = 0; edit < 40; edit++)
      document.body.dispatchEvent(new KeyboardEvent("keydown", { key: "n", bubbles: true }));
    location.reload();
  });
  await expect(app.button("Undo")).toBeDisabled();
  await expect(app.heading()).toContainText("for 49 customers");
});

test("the wheel zooms, a drag on the background pans, and fit undoes both", async ({ app, page }) => {
  const fitted = await app.svg();
  await page.mouse.move(...(await app.spot(0.4, 0.4)));
  await page.mouse.wheel(0, -300);
  await expect(page).toHaveURL(/box=/);
  const zoomed = page.url();
  await app.drag(await app.spot(0.4, 0.4), await app.spot(0.5, 0.45));
  await expect(page).not.toHaveURL(zoomed);
  expect(app.scene()).toEqual(SMALL);
  await app.button("Fit to the points").click();
  expect(await app.svg()).toBe(fitted);
});
