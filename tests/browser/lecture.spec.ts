import { App, DESKTOP, expect, linkTo, PHONE, SMALL, test } from "./app.ts";
import { expectNoSeriousFinding } from "./axe.ts";
import { shown, verdicts } from "./why.ts";

const SLIDES = 31;

/** The slides on which a claim is checked, by the first word of their names. */
const VERDICTS = {
  packing: ["holds"],
  rounding: ["holds", "holds"],
  cut: ["holds"],
  climb: ["holds"],
  tree: ["holds"],
  patching: ["holds"],
  structure: ["holds", "silent"],
};

const slideIn = (page) => new URLSearchParams(page.url().split("#")[1]).get("slide");
const PROJECTOR = { viewport: { width: 1024, height: 768 } };

const LANGUAGES = [
  {
    locale: "en-US",
    colorScheme: "light",
    device: PROJECTOR,
    lecture: "Lecture",
    exports: "Export",
    foreign: /[а-яё]/i,
  },
  { locale: "ru-RU", colorScheme: "dark", device: PHONE, lecture: "Лекция", exports: "Экспорт", foreign: /[a-z]{4}/ },
] as const;

for (const { locale, colorScheme, device, lecture, exports, foreign } of LANGUAGES) {
  test.describe(`in ${locale}, ${colorScheme}, at ${device.viewport.width} pixels`, () => {
    test.use({ ...device, locale, colorScheme, reducedMotion: "reduce" });

    test("a remote walks the whole lecture, and every slide has its link and its SVG", async ({ app, page }) => {
      test.slow();
      await app.open(linkTo(SMALL));
      await app.button(lecture).click();
      const [pictures, names] = [new Set<string>(), new Set<string>([null, ""])];
      for (let slide = 0; slide < SLIDES; slide++) {
        await expect.poll(() => names.has(slideIn(page))).toBe(false);
        const name = slideIn(page);
        names.add(name);
        await app.settled();
        await expect(page.locator("[data-measuring]")).toHaveCount(0, { timeout: 120_000 });
        expect(await verdicts(page), name).toEqual(VERDICTS[name.split(",")[0]] ?? []);
        await expect(page.locator("main [data-unset]:visible")).toHaveCount(0);
        const text = await page.locator("main").textContent();
        // The paper writes "polylog" in Russian too.
        expect(text.replaceAll("polylog", "")).not.toMatch(foreign);
        expect(text).not.toMatch(/\$|NaN|undefined/);
        const unexplained = page.locator("main mi:not([data-symbol])").filter({ hasText: /\p{L}/u });
        expect(await unexplained.allTextContents(), name).toEqual([]);
        const svg = await app.svg(exports);
        // On screen MathML spaces an equals sign, and in plain text there are spaces instead.
        const title = (await app.heading().textContent()).replace(/ ?= ?/g, " = ");
        expect(svg).toContain(`<title>${title}</title>`);
        expect(svg).not.toMatch(/NaN|Infinity|undefined/);
        pictures.add(svg);
        if (!name.includes(",")) await expectNoSeriousFinding(page);
        if (device === PROJECTOR && name !== "dp,phase1") {
          const hidden = await page
            .locator(".strip, .panel-body")
            .evaluateAll((all) => all.map((part) => part.scrollHeight - part.clientHeight));
          expect(hidden, name).toEqual([0]);
        } else if (device === PROJECTOR) await expect(page.locator(".dp-table tbody tr").nth(6)).toBeInViewport();
        await page.keyboard.press("PageDown");
      }
      expect([pictures.size, slideIn(page)]).toEqual([SLIDES, "theorem,open"]);
      expect(await page.evaluate(() => document.documentElement.scrollWidth - innerWidth)).toBe(0);
    });
  });
}

test("a step's link opens the same picture in a clean profile", async ({ app, page, browser }) => {
  await app.open(linkTo(SMALL));
  await app.button("Lecture").click();
  await page.getByLabel("Slides").selectOption("17");
  await expect.poll(() => slideIn(page)).toBe("patching,phase1");
  await shown(app, "patching");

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
  await page.getByLabel("Slides").selectOption("4");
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
  await app.button("Back to slide 5").click();
  await shown(app, "rounding");
  await expect(page.locator(".gauge .bound").first()).toHaveText("110");
  await app.button("Use the lecture’s map").click();
  await expect(page.locator(".gauge .bound").first()).toHaveText("108");
});
