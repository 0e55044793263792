import { App, DESKTOP, expect, linkTo, PHONE, SMALL, test } from "./app.ts";
import { expectNoSeriousFinding } from "./axe.ts";
import { placeIn, shown, verdicts, visit } from "./why.ts";

/** Each step, with how many presses of the remote it takes on the lecture's map, and its verdicts. */
const SCRIPT: [string, number, string[]][] = [
  ["problem", 1, []],
  ["goal", 1, []],
  ["packing", 1, ["holds"]],
  ["rounding", 3, ["holds", "holds"]],
  ["nets", 2, []],
  ["clusters", 2, []],
  ["portals", 3, []],
  ["cut", 1, ["holds"]],
  ["climb", 3, ["holds"]],
  ["tree", 1, ["holds"]],
  ["patching", 3, ["holds"]],
  ["structure", 1, ["holds", "silent"]],
  ["dp", 6, []],
  ["bits", 1, []],
  ["flat", 1, []],
  ["sources", 1, []],
  ["price", 1, []],
  ["theorem", 1, []],
];

const LANGUAGES = [
  { locale: "en-US", colorScheme: "light", device: DESKTOP, lecture: "Lecture", exports: "Export", foreign: /[а-яё]/i },
  { locale: "ru-RU", colorScheme: "dark", device: PHONE, lecture: "Лекция", exports: "Экспорт", foreign: /[a-z]{4}/ },
] as const;

for (const { locale, colorScheme, device, lecture, exports, foreign } of LANGUAGES) {
  test.describe(`in ${locale}, ${colorScheme}, at ${device.viewport.width} pixels`, () => {
    test.use({ ...device, locale, colorScheme, reducedMotion: "reduce" });

    test("a remote walks the whole lecture, and every picture has its link and its SVG", async ({ app, page }) => {
      test.slow();
      await app.open(linkTo(SMALL));
      await app.button(lecture).click();
      const [pictures, links] = [new Set<string>(), new Set<string>()];
      for (const [step, presses, expected] of SCRIPT) {
        for (let press = 0; press < presses; press++) {
          await expect.poll(() => placeIn(page)).toBe(`lecture/${step}${press ? `,phase${press}` : ""}`);
          await shown(app, step);
          expect(await verdicts(page), step).toEqual(expected);
          const text = await page.locator(".why").textContent();
          expect(text).not.toMatch(foreign);
          expect(text).not.toMatch(/\$|NaN|undefined/);
          const unexplained = await page.locator(".why mi:not([data-symbol])").allTextContents();
          expect(unexplained, step).toEqual([]);
          const { name, bytes } = await app.download(exports as "Export", "SVG");
          expect(name).toContain(step);
          expect(bytes.toString()).toContain(`<title>${await app.heading().textContent()}</title>`);
          expect(bytes.toString()).not.toMatch(/NaN|Infinity|undefined/);
          pictures.add(bytes.toString());
          links.add(page.url());
          if (press === Math.min(1, presses - 1)) await expectNoSeriousFinding(page);
          await page.keyboard.press("PageDown");
        }
      }
      const presses = SCRIPT.reduce((sum, [, count]) => sum + count, 0);
      expect([pictures.size, links.size]).toEqual([presses, presses]);
      await shown(app, "theorem");
      expect(await page.evaluate(() => document.documentElement.scrollWidth - innerWidth)).toBe(0);
    });
  });
}

test("a step's link opens the same picture in a clean profile", async ({ app, page, browser }) => {
  await app.open(linkTo(SMALL));
  await app.button("Lecture").click();
  await shown(app, "problem");
  await visit(app, "patching");
  await app.button("Tree").click();
  await expect.poll(() => placeIn(page)).toBe("lecture/patching,phase1");

  const other = new App(await (await browser.newContext({ ...DESKTOP, locale: "en-US" })).newPage());
  await other.page.goto(page.url());
  await shown(other, "patching");
  await expect(other.button("Use the lecture’s map")).toBeHidden();
  await expect.poll(async () => (await other.svg()) === (await app.svg())).toBe(true);
  await other.page.close();
});

test("the lecturer leaves the script, changes the map, and goes on from the same step", async ({ app, page }) => {
  await app.open(linkTo(SMALL));
  await app.button("Lecture").click();
  await shown(app, "problem");
  await visit(app, "rounding");
  await expect(page.locator(".gauge .bound").first()).toHaveText("108");

  await app.button("Leave the script").click();
  await expect(page.getByLabel("Timeline")).toBeVisible();
  const from = await app.spot(0.55, 0.15);
  await page.mouse.click(...from);
  await app.expectCustomers(55);
  const x = app.scene().x.at(-1);
  await app.drag(from, await app.spot(0.6, 0.4));
  await expect.poll(() => app.scene().x.at(-1)).toBeGreaterThan(x);

  await page.reload();
  await app.button("Back to step 4").click();
  await shown(app, "rounding");
  await expect(page.locator(".gauge .bound").first()).toHaveText("110");
  await app.button("Use the lecture’s map").click();
  await expect(page.locator(".gauge .bound").first()).toHaveText("108");
});
