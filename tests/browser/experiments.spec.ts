import { expect, linkTo, SMALL, test } from "./app.ts";
import { placeIn, reading, shown, verdicts, visit } from "./why.ts";

const EXPERIMENTS = ["packing", "tree", "rounding", "cut", "climb", "patching", "structure", "price"];

const at = (place: string, scene: object = SMALL) => linkTo(scene, `at=result:1&why=${place}`);

test.use({ reducedMotion: "reduce" });

test("the view and the second language are fetched only when they are asked for", async ({ app, page }) => {
  const scripts: Promise<string>[] = [];
  page.on("response", (response) => response.url().endsWith(".js") && scripts.push(response.text().catch(() => "")));
  const fetched = async () => {
    const all = (await Promise.all(scripts)).join();
    return ["Few points fit in a ball", "Грузоподъёмность q", "В шаре мало места"].map((text) => all.includes(text));
  };
  await app.open(linkTo(SMALL));
  expect(await fetched()).toEqual([false, false, false]);
  await app.button("Why it works").click();
  await shown(app, "packing");
  expect(await fetched()).toEqual([true, false, false]);
  await page.locator("[data-key=language]").click();
  await expect(app.heading()).toHaveText("В шаре мало места");
  expect(await fetched()).toEqual([true, true, true]);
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

test("the whole map's tree has the length that Prim's algorithm gives", async ({ app, page }) => {
  const gaps = SMALL.x.map((_, point) => (point === 0 ? 0 : Infinity));
  const left = new Set(gaps.keys());
  while (left.size > 0) {
    const next = [...left].reduce((a, b) => (gaps[b] < gaps[a] ? b : a));
    left.delete(next);
    for (const point of left) {
      gaps[point] = Math.min(gaps[point], Math.hypot(SMALL.x[next] - SMALL.x[point], SMALL.y[next] - SMALL.y[point]));
    }
  }
  await app.open(at("tree,cluster0"));
  await shown(app, "tree");
  expect(await reading(page, "measured")).toBe(Math.round(gaps.reduce((sum, gap) => sum + gap)));
  await app.button("Another cluster").click();
  await expect(page.locator(".finding")).not.toContainText("has 10 points");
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

test("an unmet condition is named instead of a pass, and can be met", async ({ app, page }) => {
  await app.open(at("climb", { ...SMALL, parameters: { ...SMALL.parameters, epsilon: 0.5 } }));
  await shown(app, "climb");
  expect(await verdicts(page)).toEqual(["silent"]);
  await expect(page.locator(".gauge")).toContainText("it needs ε<1/8 and s≥6");
  await app.button("Meet the conditions").click();
  await expect.poll(() => verdicts(page)).toEqual(["holds"]);
  expect(await reading(page, "bound")).toBe(2.6);
});

test("without the triangle inequality no experiment passes", async ({ app, page }) => {
  await app.open(linkTo(SMALL));
  await app.example("matrix");
  await app.button("Why it works").click();
  for (const id of EXPERIMENTS.slice(0, -1)) {
    await visit(app, id);
    expect(new Set(await verdicts(page)), id).toEqual(new Set(["silent"]));
    await expect(page.locator(".gauge").first()).toContainText("the triangle inequality");
  }
});

for (const example of ["snowflake", "walls", "streets", "greatCircle", "split"]) {
  test(`every experiment measures and draws the ${example} example`, async ({ app, page }) => {
    await app.open(linkTo(SMALL));
    await app.example(example);
    await app.button("Why it works").click();
    for (const id of EXPERIMENTS) {
      await visit(app, id);
      await expect(page.locator(".gauge .measured").first()).toHaveText(/\d/);
      expect(await verdicts(page), id).not.toContain("fails");
      expect(await app.svg(), id).not.toMatch(/NaN|Infinity|undefined/);
    }
  });
}

for (const size of [1, 2, 5]) {
  test(`${size} points at one place, and knobs that name nothing, break no experiment`, async ({ app, page }) => {
    const same = Array(size).fill(7);
    const scene = { ...SMALL, x: same, y: same, demands: SMALL.demands.slice(0, size) };
    await app.open(at("cut,u900,v901,cluster777,clustering60000,phase50,nonsense", scene));
    await shown(app, "cut");
    for (const id of EXPERIMENTS) {
      await visit(app, id);
      await expect(page.locator(".gauge .measured").first()).toHaveText(/\d/);
      expect(await page.locator(".why").textContent(), id).not.toMatch(/NaN|undefined/);
      expect(await app.svg(), id).not.toMatch(/NaN|Infinity|undefined/);
    }
  });
}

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
      await page.addStyleTag({ content: `.header-bar, .header-bar * { ${font} }` });
      for (const width of [1280, 1121, 1024, 941, 800, 481, 360]) {
        await page.setViewportSize({ width, height: 800 });
        const overflow = await page.locator(".header-bar").evaluate((bar) => bar.scrollWidth - bar.clientWidth);
        expect(overflow, `${width} px, ${font}`).toBe(0);
      }
    }
  });

  test("every chapter, and a file's errors and notes, are in Russian", async ({ app, page }) => {
    await app.open(linkTo(SMALL));
    await expect(app.heading()).toHaveText("3 маршрута для 9 потребителей");
    for (let chapter = 1; chapter <= 10; chapter++) {
      await page.getByLabel("Шкала времени").fill(String(chapter));
      expect(await page.locator("main").innerText()).not.toMatch(/[a-z]{4}/);
    }
    await app.pick("плохой.csv", "x,y\n0,0\n1,ой\n2,2");
    await expect(app.alert()).toContainText("Строка 3: в поле «y» стоит «ой», а это не число.");
    await app.pick("хороший.csv", "x;y\n0;0\n1,5;2\n3;4");
    await expect(page.locator(".notice.note")).toContainText("Открыт хороший.csv: 2 потребителя.");
    await expect(page.locator(".notice.note")).toContainText("разделитель — точка с запятой");
  });
});
