// The live figure, in a page of notes on another origin than its script's.

import { writeFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { expect, test } from "@playwright/test";
import { linkTo, SMALL } from "../support/links.ts";
import { App, PHONE } from "./app.ts";
import { withHost } from "./host.ts";

const LINK = linkTo(SMALL);
const OPEN_TO_ALL = { "access-control-allow-origin": "*" };
const figure = (attributes = "", link = LINK) =>
  `<portal-figure ${link && `link="${link}"`} ${attributes}></portal-figure>`;

/** Opens notes that hold `body`, and counts the workers that they start. */
const withNotes = (page, body, use) =>
  withHost(OPEN_TO_ALL, async (site) => {
    const errors = [];
    const workers = [];
    page.on("pageerror", (error) => errors.push(error));
    page.on("worker", (worker) => workers.push(worker));
    const html = `<!doctype html><meta charset="utf-8"><style>portal-figure { width: 240px } body { display: flex; flex-wrap: wrap; align-items: start }</style>
      <script type="module" src="${site}portal-figure.js"></script>${body}`;
    await withHost(
      {},
      async (notes) => {
        await page.goto(`${notes}notes`);
        await use({ workers, address: `${notes}notes` });
      },
      html,
    );
    expect(errors).toEqual([]);
  });

const done = (page, count) => expect(page.locator('portal-figure[data-state="done"]')).toHaveCount(count);
const linksOf = (page) => page.locator("portal-figure").evaluateAll((all) => all.map((each) => each.currentLink));
const sceneIn = (link) => link.split("scene=")[1];
const pictureOf = (one) => one.locator(".board > canvas").evaluate((canvas) => canvas.toDataURL());

/** Finds a point by the cursor that it gives. */
function findAPoint(one) {
  return one.locator(".board > canvas").evaluate((element) => {
    const { left, top, width, height } = element.getBoundingClientRect();
    for (let y = top + 20; y < top + height; y += 6)
      for (let x = left + 20; x < left + width; x += 6) {
        element.dispatchEvent(new PointerEvent("pointermove", { clientX: x, clientY: y }));
        if (element.style.cursor === "grab") return [x, y + 3];
      }
  });
}

async function dragAPoint(page, one) {
  const at = await findAPoint(one);
  await page.mouse.move(...at);
  await page.mouse.down();
  await page.mouse.move(at[0] + 15, at[1] + 25, { steps: 4 });
  await page.mouse.up();
}

test("a figure is the picture alone, on one worker for nets, and leaves its host alone", async ({ page }) => {
  await page.emulateMedia({ colorScheme: "dark" });
  await withNotes(
    page,
    `${figure('at="nets"')}<div style="width:100%;height:3000px"></div>`,
    async ({ workers, address }) => {
      await done(page, 1);
      const one = page.locator("portal-figure");
      await expect(one.locator("button, p:not(.unseen), li")).toHaveCount(0);
      await expect(one.locator("canvas")).toHaveAttribute("aria-label", /net/i);
      const corner = await one
        .locator("canvas")
        .evaluate((canvas) => [...canvas.getContext("2d").getImageData(0, 0, 1, 1).data]);
      expect(Math.min(...corner)).toBeGreaterThan(200);
      await dragAPoint(page, one);
      await expect(one.getByRole("button", { name: "Reset" })).toBeVisible();
      await page.mouse.wheel(0, 60);
      await expect.poll(() => page.evaluate(() => scrollY)).toBeGreaterThan(0);
      const traces = () => [location.href, history.state, localStorage.length, document.styleSheets.length];
      expect(await page.evaluate(traces)).toEqual([address, null, 0, 1]);
      expect(await page.evaluate(() => indexedDB.databases())).toEqual([]);
      expect(workers).toHaveLength(1);
    },
  );
});

test("the figures of one map follow a drag, keep their own seeds, are thrown again and reset", ({ page }) => {
  const two = figure('map="m" at="clusters" seed="1" controls="dice"') + figure('map="m" at="clusters" seed="2"', "");
  return withNotes(page, two + figure('map="m" at="nets" seed="1"', "") + figure('at="nets"'), async () => {
    await done(page, 4);
    await page.evaluate(() => addEventListener("change", ({ detail }) => (globalThis.told = detail.link)));
    const first = (await linksOf(page)).map(sceneIn);
    const alike = (scenes) => first.map((scene, i) => scene === scenes[i]);
    const now = async () => (await linksOf(page)).map(sceneIn);
    expect([first[0] === first[1], first[0] === first[2]]).toEqual([false, true]);

    await dragAPoint(page, page.locator("portal-figure").nth(1));
    await expect.poll(async () => alike(await now())).toEqual([false, false, false, true]);
    await done(page, 4);
    const dragged = await now();
    expect(dragged[0]).toBe(dragged[2]);
    await expect
      .poll(async () => (await linksOf(page)).includes(await page.evaluate(() => globalThis.told)))
      .toBe(true);

    await page.getByRole("button", { name: "Throw again" }).click();
    const thrown = await now();
    expect(thrown.map((scene, i) => scene === dragged[i])).toEqual([false, false, false, true]);
    expect([thrown[0] === thrown[1], thrown[0] === thrown[2]]).toEqual([false, true]);

    await page.getByRole("button", { name: "Reset" }).first().click();
    await expect.poll(now).toEqual(first);
    await expect(page.getByRole("button", { name: "Reset" })).toHaveCount(0);
  });
});

test("ten figures share at most four workers", ({ page }) => {
  const steps = "points round nets clusters portals dp lift derandomize polish result".split(" ");
  return withNotes(page, steps.map((step) => figure(`at="${step}"`)).join(""), async ({ workers }) => {
    await done(page, 10);
    const pictures = await Promise.all((await page.locator("portal-figure").all()).map(pictureOf));
    expect(new Set(pictures).size).toBeGreaterThan(7);
    expect(workers.length).toBeLessThanOrEqual(4);
  });
});

test("in a hidden slide it starts no work, and in a scaled one a point is where it is seen", ({ page }) =>
  withNotes(
    page,
    `<section hidden style="scale:2;transform-origin:0 0">${figure('at="points"')}</section>`,
    async ({ workers }) => {
      const one = page.locator("portal-figure");
      await expect(one).toHaveAttribute("data-state", "waiting");
      expect(workers).toEqual([]);
      await page.locator("section").evaluate((slide) => slide.toggleAttribute("hidden"));
      await done(page, 1);
      const canvas = one.locator("canvas");
      const inkUnderGrabs = await canvas.evaluate((element) => {
        const { left, top, width, height } = element.getBoundingClientRect();
        const isInked = (x, y) =>
          element
            .getContext("2d")
            .getImageData(x - 24, y - 24, 48, 48)
            .data.some((v) => v < 150);
        const found = [];
        for (let y = 0; y < height; y += 10)
          for (let x = 0; x < width; x += 10) {
            element.dispatchEvent(new PointerEvent("pointermove", { clientX: left + x, clientY: top + y }));
            if (element.style.cursor === "grab")
              found.push(isInked((x * element.width) / width, (y * element.height) / height));
          }
        return found;
      });
      expect(new Set(inkUnderGrabs)).toEqual(new Set([true]));
    },
  ));

test("the play bar keeps to its steps, and the keys work only on the picture", ({ page }) =>
  withNotes(page, figure('play="nets:2 clusters:1" at="nets:1" caption legend controls="scale"'), async () => {
    await done(page, 1);
    const at = async () => /at=([^&]+)/.exec((await linksOf(page))[0])[1];
    await expect.poll(at).toBe("clusters:1");
    await page.evaluate(() => addEventListener("keydown", ({ key }) => (globalThis.heard = key)));
    await page.keyboard.press("ArrowLeft");
    expect([await at(), await page.evaluate(() => globalThis.heard)]).toEqual(["clusters:1", "ArrowLeft"]);
    await page.locator(".board > canvas").focus();
    await page.keyboard.press("ArrowRight");
    expect([await at(), await page.evaluate(() => globalThis.heard)]).toEqual(["clusters:1", "ArrowLeft"]);
    for (let i = 0; i < 12; i++) await page.keyboard.press("ArrowLeft");
    expect(await at()).toBe("nets:2");
    await expect(page.locator(".caption")).toContainText(/net/i);
    await expect(page.locator(".legend li").first()).toBeVisible();
    const [before] = await linksOf(page);
    for (const key of ["]", "]", "ArrowUp"]) await page.keyboard.press(key);
    expect(sceneIn((await linksOf(page))[0])).not.toBe(sceneIn(before));
    await page.keyboard.press("Control+z");
    expect(sceneIn((await linksOf(page))[0])).toBe(sceneIn(before));
  }));

test("hiding layers, a crop and one route each change the picture", ({ page }) => {
  const choices = ["", 'hide="portals"', 'crop="cluster"', 'route="1"', ""];
  return withNotes(page, choices.map((each) => figure(`at="portals:detours" ${each}`)).join(""), async () => {
    await done(page, 5);
    const pictures = async () => Promise.all((await page.locator("portal-figure").all()).map(pictureOf));
    await expect.poll(async () => (await pictures()).map((each, _, all) => all.indexOf(each))).toEqual([0, 1, 2, 3, 0]);
  });
});

test("a bad link or attribute shows its cause in the figure's place, until it is mended", ({ page }) => {
  const causes = [
    [figure("", LINK.slice(0, -20)), "cut off"],
    [figure("", ""), "has no link"],
    [figure('map="none"', ""), "No figure of the map “none”"],
    [figure('hide="<b>dots"'), 'hide="<b>dots"'],
    [figure('at="nets:nowhere"'), "no step “nets:nowhere”"],
    [figure('play="lift nets"'), "in order"],
    [figure('at="clusters" cluster="99999"'), "no cluster 99999"],
    [figure('epsilon="50"'), "Epsilon must be from 0.000001 to 1, not 50."],
    [figure("", "#v=2&play=lecture"), "needs the whole page"],
  ];
  return withNotes(page, causes.map(([html]) => html).join(""), async () => {
    for (const [i, [, cause]] of causes.entries()) {
      const one = page.locator("portal-figure").nth(i);
      await expect(one.getByRole("alert")).toContainText(cause);
      await expect(one).toHaveAttribute("data-state", "error");
    }
    await page
      .locator("portal-figure")
      .first()
      .evaluate((one, link) => one.setAttribute("link", link), LINK);
    await done(page, 1);
  });
});

test("the one-file script works in notes that are opened from a disk, and that name no encoding", async ({ page }) => {
  const notes = test.info().outputPath("notes.html");
  const script = `<script defer src="${pathToFileURL("dist/portal-figure.standalone.js")}"></script>`;
  writeFileSync(notes, `<!doctype html><html lang="ru">${script}${figure('caption controls="dice"')}`);
  await page.goto(pathToFileURL(notes).href);
  await done(page, 1);
  await expect(page.getByRole("button", { name: "Бросить ещё раз" })).toBeVisible();
});

test("Share's choices reach the preview, the element and a sandboxed iframe on a plain host", ({ page }) =>
  withHost({}, async (site) => {
    await page.goto(`${site}index.html${LINK}`);
    await page.getByRole("button", { name: "Share" }).click();
    await expect(page.getByText("will not open for anyone else")).toBeVisible();
    await page.getByRole("group", { name: "Show" }).getByLabel("Legend").check();
    await page.getByLabel("Throw again").check();
    await done(page, 1);
    await expect(page.locator("portal-figure .legend li").first()).toBeVisible();
    const element = await page.getByLabel("HTML to embed").inputValue();
    await page.getByLabel("Form").selectOption("frame");
    const frame = (await page.getByLabel("HTML to embed").inputValue()).replace(
      "<iframe",
      '<iframe sandbox="allow-scripts"',
    );
    await page.goto(`${site}notes`);
    await page.setContent(element + frame);
    for (const [tag, place] of Object.entries({ "portal-figure": page, iframe: page.frameLocator("iframe") })) {
      await page.locator(tag).scrollIntoViewIfNeeded();
      await done(place, 1);
      await expect(place.locator(".legend li").first()).toBeVisible();
      await expect(place.getByRole("button", { name: "Throw again" })).toBeVisible();
    }
    await expect(page.frameLocator("iframe").locator("body")).toHaveAttribute("data-state", "done");
  }));

test.describe("on a phone", () => {
  test.use(PHONE);

  test("a finger drags a point, and the notes do not scroll", ({ page }) => {
    const viewport = '<meta name="viewport" content="width=device-width">';
    return withNotes(
      page,
      `${viewport}${figure('at="nets"')}<div style="width:100%;height:3000px"></div>`,
      async () => {
        await done(page, 1);
        const [before] = await linksOf(page);
        const [x, y] = await findAPoint(page.locator("portal-figure"));
        await new App(page).touch([
          [x, y],
          [x + 30, y - 20],
        ]);
        await expect.poll(async () => sceneIn((await linksOf(page))[0])).not.toBe(sceneIn(before));
        expect(await page.evaluate(() => scrollY)).toBe(0);
      },
    );
  });
});
