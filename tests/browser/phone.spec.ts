import { expect, linkTo, PHONE, SMALL, test } from "./app.ts";

test.use({ ...PHONE, viewport: { width: 390, height: 844 }, reducedMotion: "reduce" });

const overlap = (a, b) => a.x < b.x + b.width && b.x < a.x + a.width && a.y < b.y + b.height && b.y < a.y + a.height;

test("the open sheet leaves the map a third of the screen, and no button lies on the map", async ({ app, page }) => {
  await app.open();
  await app.button("Details").click();
  await expect(page.getByLabel("Metric")).toBeInViewport();
  const map = await page.locator(".board > canvas").boundingBox();
  expect(map.height).toBeGreaterThan(844 / 3);
  const islands = await page.locator(".board .island").all();
  expect(islands).toHaveLength(2);
  const [tools, zoom] = await Promise.all(islands.map((island) => island.boundingBox()));
  expect([overlap(tools, map), overlap(zoom, map), overlap(tools, zoom)]).toEqual([false, false, false]);
});

test.describe("in Russian", () => {
  test.use({ locale: "ru-RU" });

  test("the header cuts no word short, and takes two rows in any font", async ({ app, page }) => {
    await app.open(linkTo(SMALL));
    const cut = await page
      .locator(".header-bar .quiet:not([data-key=addView]) span")
      .evaluateAll((all) => all.filter((each) => each.scrollWidth > each.clientWidth).map((each) => each.textContent));
    expect(cut).toEqual([]);
    for (const font of ["", "font-family: monospace", "letter-spacing: 0.2em"]) {
      await app.addStyle(`.header-bar, .header-bar * { ${font} }`);
      const tops = await page
        .locator(".header-bar button:visible")
        .evaluateAll((all) => all.map((each) => each.getBoundingClientRect().top));
      expect(new Set(tops.map((top) => Math.round(top / 20))).size, font).toBe(2);
    }
  });
});

test("fifteen taps on an empty map add fifteen customers", async ({ app, page }) => {
  await app.open(linkTo({ ...SMALL, x: [500], y: [350], demands: [0] }));
  // On a grid, the later taps fall on the routes through the earlier ones.
  for (const cell of [0, 3, 12, 15, 1, 2, 4, 8, 13, 14, 7, 11, 5, 10, 6]) {
    await page.touchscreen.tap(...(await app.spot(0.14 + 0.24 * (cell % 4), 0.14 + 0.24 * (cell >> 2))));
    await app.settled();
  }
  expect(app.scene().x).toHaveLength(16);
});

for (const tool of ["Spray", "Erase"]) {
  test(`a pinch with ${tool} chosen edits nothing`, async ({ app, page }) => {
    await app.open(linkTo(SMALL));
    const [first, second] = await app.dots();
    await app.button(tool).click();
    await app.touch([first, [first[0] - 15, first[1]]], [second, [second[0] + 90, second[1]]]);
    await expect(page).toHaveURL(/ownBox=1/);
    await app.settled();
    expect(app.scene()).toEqual(SMALL);
  });
}

test("an error does not lie on the map, with the panel or without", async ({ app, page }) => {
  for (const view of ["at=result:1", "at=result:1&embed=points-result"]) {
    await page.goto(`./${linkTo({ ...SMALL, demands: SMALL.demands.with(8, 9) }, view)}`);
    await app.settled("error");
    await expect(app.alert()).toContainText(/customer 8/i);
    await expect(app.button("Allow split delivery")).toBeInViewport();
    expect(overlap(await app.alert().boundingBox(), await page.locator(".board > canvas").boundingBox())).toBe(false);
  }
});
