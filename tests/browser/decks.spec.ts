import { writeFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import jsQR from "jsqr";
import { App, DESKTOP, expect, linkTo, PHONE, SMALL, test } from "./app.ts";
import { expectNoSeriousFinding } from "./axe.ts";

test.use({ reducedMotion: "reduce" });

const CAPTIONS = ["Our *own* map", "Borders at $μ$ = 1", "</script><img src=x onerror=alert(1)>", "Часто ли режут?"];
const READ = ["Our own map", "Borders at μ = 1", CAPTIONS[2], CAPTIONS[3]];

/** Steps through the open deck with a remote, and gives what each slide says and shows. */
async function walk(app: App) {
  const seen = [];
  for (const caption of READ) {
    await expect(app.page.locator(".story > .words")).toHaveText(caption);
    await app.settled();
    await expect(app.page.locator("[data-measuring]")).toHaveCount(0);
    seen.push(await app.svg());
    await app.page.keyboard.press("PageDown");
  }
  return seen;
}

test("a deck on one's own drawing reopens from its link, its file and its offline page", async ({
  app,
  page,
  browser,
  baseURL,
}, info) => {
  await app.open(linkTo(SMALL));
  await app.button("Clear the map").click();
  for (let i = 0; i < 12; i++)
    await page.mouse.click(...(await app.spot(0.15 + ((i * 7) % 12) / 17, 0.2 + ((i * 5) % 11) / 16)));
  await app.expectCustomers(12);
  const views = [
    async () => {},
    () => app.chapter("clusters"),
    () => app.chapter("portals"),
    () => app.button("Why it works").click(),
  ];
  for (const [index, go] of views.entries()) {
    await go();
    await app.settled();
    await app.button("Add this view").click();
    await expect(page.locator(".thumbnails button")).toHaveCount(index + 1);
    await page.getByLabel("Caption").fill(CAPTIONS[index]);
  }
  await expectNoSeriousFinding(page);
  const thumbnails = page.locator(".thumbnails button");
  await thumbnails.nth(0).dragTo(thumbnails.nth(2));
  await expect(thumbnails.nth(2)).toHaveText("3. Our own map");
  await app.button("Undo in the deck").click();
  await expect.poll(() => app.deck().slides.map(({ caption }) => caption)).toEqual(CAPTIONS);
  await page.reload();
  await expect(thumbnails).toHaveCount(4);

  await thumbnails.first().click();
  await app.button("Play the deck").click();
  const own = await walk(app);
  expect(new Set(own).size).toBe(4);
  await page.keyboard.press("Home");
  await app.button("Share").click();
  const link = await page.getByLabel("Link").inputValue();
  await page.keyboard.press("Escape");
  const [file, offline, handout] = [
    await app.download("Share", "Deck file"),
    await app.download("Share", "Offline page"),
    await app.download("Share", "Handout"),
  ];
  const saved = (name: string, bytes: Buffer) => {
    writeFileSync(info.outputPath(name), bytes);
    return pathToFileURL(info.outputPath(name)).href;
  };

  const ways: [boolean, (other: App) => Promise<unknown>][] = [
    [false, (other) => other.page.goto(link)],
    [false, (other) => other.page.goto(baseURL).then(() => other.pick(file.name, file.bytes))],
    [true, (other) => other.page.goto(saved("deck.html", offline.bytes))],
  ];
  for (const [isOffline, open] of ways) {
    const context = await browser.newContext({
      ...DESKTOP,
      locale: "en-US",
      reducedMotion: "reduce",
      offline: isOffline,
    });
    const other = new App(await context.newPage());
    await open(other);
    expect(await walk(other)).toEqual(own);
    // An offline page can make the next one.
    if (isOffline)
      expect((await other.download("Share", "Offline page")).bytes.toString().match(/<script id="deck"/g)).toHaveLength(
        1,
      );
    await context.close();
  }

  await page.goto(saved("handout.html", handout.bytes));
  await expect(page.locator("section > p")).toHaveText(READ);
  await expect(page.locator("section > svg:has(path)")).toHaveCount(4);
  await expect(page.locator("img, script")).toHaveCount(0);
});

for (const [size, device] of Object.entries({ desktop: DESKTOP, phone: PHONE })) {
  test.describe(size, () => {
    test.use(device);

    test("before an audience a click edits nothing, and the pen's marks can be kept", async ({ app, page }) => {
      const tap = (at: number[]) =>
        size === "phone" ? page.touchscreen.tap(at[0], at[1]) : page.mouse.click(at[0], at[1]);
      const drag = (from: number[], to: number[]) => (size === "phone" ? app.touch([from, to]) : app.drag(from, to));
      const pixels = () => page.locator(".board > canvas").evaluate((canvas: HTMLCanvasElement) => canvas.toDataURL());
      await app.open(linkTo(SMALL));
      await app.button("Add this view").click();
      await app.button("Play the deck").click();
      await expect(app.heading()).toHaveText("3 routes for 9 customers");
      await expectNoSeriousFinding(page);
      const [here, there, still] = [await app.spot(0.42, 0.3), await app.spot(0.6, 0.36), await pixels()];
      await tap(here);

      await app.button("Pointer").click();
      await page.locator(".board > canvas").evaluate((canvas: HTMLCanvasElement) => {
        const look = () => {
          globalThis.seen.add(canvas.toDataURL());
          if (globalThis.seen.size < 3) requestAnimationFrame(look);
        };
        globalThis.seen = new Set();
        look();
      });
      await drag(here, there);
      await expect.poll(() => page.evaluate("seen.size")).toBe(3);
      await expect.poll(pixels).toBe(still);

      await app.button("Pen").click();
      await drag(here, there);
      await page.locator(".board > canvas").focus();
      for (const key of ["ArrowUp", "Shift+ArrowLeft", "Shift+ArrowUp"]) await page.keyboard.press(key);
      await app.button("Keep the marks with the slide").click();
      await expect.poll(() => app.deck().slides[0].marks?.length).toBe(2);

      await app.button("Edit the map").click();
      await expect(app.button("Undo")).toBeVisible();
      await tap(here);
      await expect(app.heading()).toContainText("for 10 customers");
      await app.button("Back to the slide as saved").click();
      await expect(app.heading()).toContainText("for 9 customers");
    });
  });
}

test("Back returns to the previous deck, file and example", async ({ app, page }) => {
  await app.open(linkTo(SMALL));
  await app.example("ring");
  await app.expectCustomers(36);
  await app.pick("two.csv", "x,y\n0,0\n3,4\n");
  await app.expectCustomers(1);
  await page.locator("input[type=file]").setInputFiles("tests/golden-decks/written.deck.json");
  await expect(page).toHaveURL(/deck=/);
  await app.example("byHand");
  await app.expectCustomers(4);
  for (const heading of ["Dice", "for 1 customer", "for 36 customers", "for 9 customers"]) {
    await page.goBack();
    await expect(app.heading()).toContainText(heading);
    await app.settled();
  }
  await page.goForward();
  await expect(app.heading()).toContainText("for 36 customers");
});

test("the QR code holds the link, with its title and note", async ({ app, page }) => {
  await app.open(linkTo(SMALL));
  await app.button("Share").click();
  await page.getByLabel("Title").fill("Ça va");
  await page.getByLabel("Note to the recipient").fill("Drag & see");
  await expect(page.getByLabel("Link")).toHaveValue(/title=%C3%87a%20va&note=Drag%20%26%20see/);
  await page.getByText("QR code").click();
  const png = (await page.locator(".qr svg").screenshot()).toString("base64");
  const [width, ...bytes] = await page.evaluate(async (source) => {
    const image = await createImageBitmap(new Blob([Uint8Array.from(atob(source), (sign) => sign.charCodeAt(0))]));
    const context = new OffscreenCanvas(image.width, image.height).getContext("2d");
    context.drawImage(image, 0, 0);
    return [image.width, ...context.getImageData(0, 0, image.width, image.height).data.filter((_, i) => i % 4 === 0)];
  }, png);
  const rgba = Uint8ClampedArray.from(bytes.flatMap((grey) => [grey, grey, grey, 255]));
  expect(jsQR(rgba, width, bytes.length / width).data).toBe(await page.getByLabel("Link").inputValue());
});

test("an embedded page plays a deck", async ({ app, page }) => {
  await app.open(linkTo(SMALL));
  await page.locator("input[type=file]").setInputFiles("tests/golden-decks/by-hand.deck.json");
  await expect(page).toHaveURL(/deck=/);
  await app.button("Share").click();
  const [, source] = /src="([^"]+)"/.exec(await page.getByLabel("HTML to embed").inputValue());
  await page.goto("about:blank");
  await page.goto(source.replaceAll("&amp;", "&"));
  await expect(page.locator(".strip")).toContainText("Routes pass only portals.");
  await expect(page.locator("header")).toBeHidden();
  await app.button("Next").click();
  await expect(page.locator(".dp-table tbody tr").first()).toBeVisible();
});

test("a student draws a route by dragging through customers", async ({ app, page }) => {
  await app.open(linkTo({ ...SMALL, x: [0, 100, 200, 300], y: [0, 0, 0, 0], demands: [0, 1, 1, 1] }, "ask=routes"));
  await expect(app.heading()).toHaveText("Draw your own routes");
  const dots = await app.dots();
  await page.mouse.move(...dots[0]);
  await page.mouse.down();
  await page.mouse.move(...dots[2], { steps: 40 });
  await page.mouse.up();
  await expect(page.getByTestId("cost")).toBeHidden();
  await app.button("Check").click();
  await expect(page.locator("[data-right=true]")).toContainText("Your routes cost 600.");
  await expectNoSeriousFinding(page);
});
