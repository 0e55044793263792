import { expect, linkTo, SMALL, test } from "./app.ts";

test("a click during the animation adds a customer, even over clusters", async ({ app, page }) => {
  await app.open(linkTo(SMALL, "at=clusters:2"));
  await app.button("Play").click();
  await page.mouse.click(...(await app.spot(0.4, 0.4)));
  await app.expectCustomers(10);
  await expect(app.heading()).toContainText("for 10 customers");
});

test("space plays and pauses, ? lists the keys, and F presents in larger type", async ({ app, page }) => {
  await app.open(linkTo(SMALL, "at=points:1.9"));
  await page.getByLabel("Speed").selectOption("4");
  await page.locator(".board > canvas").focus();
  await page.keyboard.press("Space");
  await expect(page.locator("body")).toHaveAttribute("data-chapter", "round");
  await page.keyboard.press("Space");
  await expect(app.button("Play")).toBeVisible();
  await page.keyboard.press("?");
  await expect(page.getByRole("dialog")).toContainText("Page Down");
  await page.keyboard.press("Escape");

  const typeSize = () => app.heading().evaluate((heading) => Number.parseFloat(getComputedStyle(heading).fontSize));
  const usual = await typeSize();
  await page.keyboard.press("f");
  await expect.poll(() => page.evaluate(() => document.fullscreenElement !== null)).toBe(true);
  expect(await typeSize()).toBeGreaterThan(usual * 1.2);
});

test("the tree and the canvas select each other's clusters", async ({ app, page }) => {
  await app.open(linkTo(SMALL));
  await app.chapter("clusters");
  const plain = await app.svg();
  await page.mouse.click(...(await app.spot(0.4, 0.45)));
  await expect(page).toHaveURL(/cluster=\d+/);
  await expect(page.locator(".tree .selected")).toHaveAttribute("data-on", /cluster=(\d+)/.exec(page.url())[1]);
  await page.keyboard.press("Escape");

  await page.locator(".tree [data-cluster]").nth(1).click();
  await expect(page.locator(".tree .aside")).toContainText("Level");
  expect(await app.svg()).not.toBe(plain);
});

test("pointing at a row of a table draws that row", async ({ app, page }) => {
  await app.open();
  await app.chapter("dp");
  await page.locator(".tree [data-cluster]").nth(1).click();
  const rows = page.locator(".dp-table tbody tr");
  const pixels = () => page.locator(".board > canvas").evaluate((canvas: HTMLCanvasElement) => canvas.toDataURL());
  await expect(page.locator(".made-from li").first()).toBeVisible();
  const winning = await pixels();
  await rows.nth(2).hover();
  await expect(page.locator(".made-from li").first()).toBeVisible();
  await expect.poll(pixels).not.toBe(winning);
});
