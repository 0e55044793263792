import { expect, linkTo, SMALL, test } from "./app.ts";

test("going back through every step shows the same run", async ({ app, page }) => {
  await page.emulateMedia({ reducedMotion: "reduce" });
  await app.open(linkTo(SMALL, "at=points:1"));
  const look = async () => ({
    words: await page.locator(".story").textContent(),
    picture: await app.svg(),
  });
  const forward = [await look()];
  while (!forward.at(-1).words.startsWith("Result")) {
    await page.keyboard.press(forward.length % 2 ? "PageDown" : "ArrowRight");
    await expect(page.locator(".story")).not.toHaveText(forward.at(-1).words);
    forward.push(await look());
  }
  expect(forward.length).toBeGreaterThan(15);
  for (const [index, seen] of forward.toReversed().entries()) {
    expect(await look()).toEqual(seen);
    await page.keyboard.press(index % 2 ? "PageUp" : "ArrowLeft");
  }
});

test("a click during the animation adds a customer, even over clusters", async ({ app, page }) => {
  await app.open(linkTo(SMALL, "at=clusters:2"));
  await app.button("Play").click();
  await page.mouse.click(...(await app.spot(0.4, 0.4)));
  await app.expectCustomers(10);
  await expect(app.heading()).toContainText("for 10 customers");
});

test("space plays and pauses, ? lists the keys, and F presents in larger type", async ({ app, page }) => {
  await app.open(linkTo(SMALL));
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

test("the opening example shows rounding, detours and few portals, and its controls act", async ({ app, page }) => {
  await app.open();
  await app.chapter("round");
  await expect(page.locator(".story")).toContainText("Rounding moves 4 customers");

  await page.getByLabel("Timeline").fill("6.5");
  await expect(app.heading()).toHaveText("Cut the detours");

  await app.chapter("portals");
  await expect(page.locator(".story")).toContainText("only 18 of 37 points are portals");
  const throughPortals = page.locator(".costs dd").first();
  const sparse = await throughPortals.textContent();
  await page.getByLabel("Portal density M").press("End");
  await expect(page.locator(".story")).toContainText("every point is one");
  await app.settled();
  await expect(throughPortals).not.toHaveText(sparse);

  await app.chapter("clusters");
  const seed = app.scene().parameters.seed;
  await app.button("New μ and order").click();
  await expect.poll(() => app.scene().parameters.seed).not.toBe(seed);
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

test("a thumbnail shows its clustering, and what is not the paper's says so", async ({ app, page }) => {
  await app.open();
  await app.chapter("derandomize");
  await expect(page.locator(".trials button")).toHaveCount(8);
  await page.locator(".trials button").nth(2).click();
  await expect(app.heading()).toHaveText("Clustering 3 of 8");
  await expect(page.locator(".tree svg")).toBeVisible();
  await expect(page.locator(".badge")).toHaveCount(0);

  await app.button("Step forward").click();
  await expect(app.heading()).toContainText("The DP again");
  await expect(page.locator(".badge")).toHaveText("Not in the paper");

  await app.chapter("polish");
  await expect(page.locator(".badge")).toHaveText("Not in the paper");
  await page.getByLabel("Polish the routes").uncheck();
  await app.settled();
  await expect(app.heading()).toHaveText("Polish is off");
  await expect(page.locator(".costs dd").last()).toHaveText("–");
});

test("the guarantee is claimed for the exact example only", async ({ app, page }) => {
  await app.open(linkTo(SMALL));
  await expect(page.locator(".guarantee h3")).toContainText("is not in force");
  await app.example("exact");
  await expect(page.locator(".guarantee h3")).toHaveText("The paper’s guarantee is in force");
  await expect(page.locator(".quality")).toHaveText("optimal");
});
