import { expect, linkTo, SMALL, test } from "./app.ts";
import { placeIn, reading, shown } from "./why.ts";

const at = (place: string) => linkTo(SMALL, `at=result:1&why=${place}`);

test.use({ reducedMotion: "reduce" });

test("the view, its module and the page's second language are fetched only when they are asked for", async ({
  app,
  page,
}) => {
  const scripts: Promise<string>[] = [];
  page.on("response", (response) => response.url().endsWith(".js") && scripts.push(response.text().catch(() => "")));
  const requests: string[] = [];
  page.context().on("request", (request) => requests.push(request.url()));
  const modules = () => [...new Set(requests.flatMap((url) => /(\w+)_bg-.*\.wasm$/.exec(url)?.[1] ?? []))];
  const fetched = async () => {
    const all = (await Promise.all(scripts)).join();
    return ["Few points fit in a ball", "Грузоподъёмность q"].map((text) => all.includes(text));
  };
  await app.open(linkTo(SMALL));
  expect(await fetched()).toEqual([false, false]);
  expect(modules()).toEqual(["portal_routes"]);
  await app.button("Why it works").click();
  await shown(app, "packing");
  expect(modules()).toEqual(["portal_routes", "lab"]);
  expect(await fetched()).toEqual([true, false]);
  await page.locator("[data-key=language]").click();
  await expect(app.heading()).toHaveText("В шаре мало места");
  expect(await fetched()).toEqual([true, true]);
  await page.reload();
  await expect(app.heading()).toHaveText("В шаре мало места");
  await expect(page.locator("html")).toHaveAttribute("lang", "ru");
});

test("dragging the ball moves it from point to point, and edits nothing", async ({ app, page }) => {
  await app.open(at("packing,u1,radius100,fineness8"));
  await shown(app, "packing");
  await expect(page.locator(".finding")).toContainText("This ball holds 10 points");
  expect(await reading(page, "measured")).toBeGreaterThan(5);
  await page.getByRole("slider", { name: "Ball’s radius, %" }).fill("0");
  await expect(page.locator(".finding")).toContainText("This ball holds 1 point,");
  await expect(page.locator(".finding")).toContainText("only an estimate");
  await app.drag(await app.spot(0.5, 0.5), await app.spot(0.85, 0.15));
  await expect(page.getByLabel("Centre")).toHaveValue("6");
  expect(app.scene().x).toEqual(SMALL.x);
});

test("two clicks pick the pair whose cuts are counted", async ({ app, page }) => {
  await app.open(at("cut,u0,v1"));
  await shown(app, "cut");
  await page.mouse.click(...(await app.spot(0.5, 0.78)));
  await page.mouse.click(...(await app.spot(0.02, 0.25)));
  await expect.poll(() => placeIn(page)).toBe("cut,u4,v2");
  await expect(page.locator(".finding")).toContainText("The points are 845 apart");
  expect(await app.svg()).toContain("How often the two are separated");
});

test("a finding follows a point that is dragged", async ({ app, page }) => {
  await app.open(at("tree,cluster0"));
  await shown(app, "tree");
  const before = await reading(page, "measured");
  // The depot lies in the middle of what the toolbar leaves free.
  const [x, y] = await app.spot(0.5, 0.5);
  await app.drag([x, y + 24], await app.spot(0.98, 0.5));
  await expect.poll(() => app.scene().x[0]).toBeGreaterThan(900);
  await expect.poll(() => reading(page, "measured")).not.toBe(before);
});

test("a symbol explains itself on hover and on focus", async ({ app, page }) => {
  await app.open(at("tree"));
  await shown(app, "tree");
  await page.locator(".formula [data-symbol=d]").hover();
  await expect(page.getByRole("tooltip")).toContainText("The doubling dimension");
  await page.mouse.move(0, 0);
  await expect(page.getByRole("tooltip")).toBeHidden();
  await page.locator(".panel-body").focus();
  await page.keyboard.press("Tab");
  await expect(page.getByRole("tooltip")).toContainText("A set of points");
  await page.keyboard.press("Escape");
  await expect(page.getByRole("tooltip")).toBeHidden();
});

test.describe("in a Russian browser", () => {
  test.use({ locale: "ru-RU" });

  test("the header fits every window, in any font", async ({ app, page }) => {
    await app.open(linkTo(SMALL));
    // Letter spacing stands for fonts that are wider than any installed here.
    for (const font of ["", "font-family: serif", "font-family: monospace", "letter-spacing: 0.4em"]) {
      await app.addStyle(`.header-bar, .header-bar * { ${font} }`);
      for (const width of [1280, 1121, 1024, 941, 800, 481, 360]) {
        await page.setViewportSize({ width, height: 800 });
        const overflow = await page.locator(".header-bar").evaluate((bar) => bar.scrollWidth - bar.clientWidth);
        expect(overflow, `${width} px, ${font}`).toBe(0);
      }
    }
  });
});
