import { App, DESKTOP, expect, PHONE, test } from "./app.ts";

for (const [size, device] of Object.entries({ desktop: DESKTOP, phone: PHONE })) {
  test.describe(size, () => {
    test.use(device);

    test("a visitor draws, drags, undoes, scrubs, inspects a table, exports and shares", async ({
      app,
      page,
      browser,
    }) => {
      const tap = (at: number[]) =>
        size === "phone" ? page.touchscreen.tap(at[0], at[1]) : page.mouse.click(at[0], at[1]);
      const drag = (from: number[], to: number[]) => (size === "phone" ? app.touch([from, to]) : app.drag(from, to));
      await app.open();
      await expect(app.button("Show how they were found")).toBeInViewport();
      expect(app.scene().x).toHaveLength(41);
      expect(await page.evaluate(() => document.documentElement.scrollWidth <= innerWidth)).toBe(true);
      const historyLength = await page.evaluate(() => history.length);

      const [here, there] = [await app.spot(0.5, 0.97), await app.spot(0.3, 0.95)];
      await tap(here);
      await app.expectCustomers(41);
      await expect(app.heading()).toContainText("for 41 customers");
      const [added, addedCost] = [app.scene(), await app.cost()];

      await drag(here, there);
      await expect.poll(() => app.scene().x[41]).toBeLessThan(added.x[41]);
      await app.settled();
      await app.expectFeasibleRoutes();

      await app.button("Undo").click();
      await expect.poll(app.scene).toEqual(added);
      await app.settled();
      expect(await app.cost()).toBe(addedCost);
      expect(await page.evaluate(() => history.length)).toBe(historyLength);

      const rail = await page.locator(".rail").boundingBox();
      const along = (share: number) => [rail.x + rail.width * share, rail.y + rail.height / 2];
      await drag(along(1), along(0.595));
      await expect(app.heading()).toHaveText("Trace back");

      await tap(await app.spot(0.3, 0.4));
      const rows = page.locator(".dp-table tbody tr");
      await expect(rows.first()).toContainText("★");
      await expect(page.locator(".made-from li").first()).toBeAttached();
      await expect(page).toHaveURL(/cluster=\d+/);
      const winning = await app.svg();
      expect(winning).toMatch(/^<svg [\s\S]*<path [\s\S]*<\/svg>/);

      const other = new App(await (await browser.newContext({ ...device, locale: "en-US" })).newPage());
      await other.page.goto(page.url());
      await other.settled();
      expect(await other.cost()).toBe(addedCost);
      await expect(other.page.locator(".dp-table tbody tr")).toHaveText(await rows.allTextContents());
      expect(await other.svg()).toBe(winning);
      await other.page.context().close();

      await rows.nth(1).click();
      await expect(rows.nth(1)).toHaveAttribute("aria-current", "true");
      await expect(page.locator(".made-from p")).toContainText(
        `Row ${await rows.nth(1).locator("td").first().textContent()} `,
      );
    });
  });
}

test.describe("phone", () => {
  test.use(PHONE);

  test("two fingers zoom and add nothing, and the panel opens as a sheet", async ({ app, page }) => {
    await app.open();
    await app.button("Skip to the result").click();
    const spot = (across: number) => app.spot(across, 0.95);
    await app.touch([await spot(0.45), await spot(0.25)], [await spot(0.55), await spot(0.75)]);
    await expect.poll(() => Number(/box=[^,]+,[^,]+,([^,]+)/.exec(page.url())?.[1])).toBeLessThan(400);
    expect(app.scene().x).toHaveLength(41);

    await expect(page.getByLabel("Metric")).not.toBeInViewport();
    await app.button("Details").click();
    await expect(page.getByLabel("Metric")).toBeInViewport();
  });
});
