// Seeded sequences of a user's actions. Whatever is opened, closed or reloaded, only an edit changes the map or the deck.

import fc from "fast-check";
import { sceneIn, unpacked } from "../support/links.ts";
import { App, DESKTOP, expect, linkTo, SMALL, test } from "./app.ts";

const SEQUENCES = Number(process.env.PORTAL_ROUTES_SEQUENCES ?? 8);
const SEED = Number(process.env.PORTAL_ROUTES_SEED ?? 2021);

/** Its ε and s are outside the paper's conditions, so the experiments need others. */
const OWN = { ...SMALL, parameters: { ...SMALL.parameters, epsilon: 0.5 } };

/** The map differs from OWN in its capacity alone. `undone` has the capacities that Undo leads back to. */
interface Model {
  capacity: number;
  undone: number[];
  captions: string[];
  /** The entries of the history behind this one. */
  behind: number;
}

const isShown = (app: App, name: string) => app.button(name).isVisible();

async function clickIfShown(app: App, ...names: string[]) {
  for (const name of names) {
    if (await isShown(app, name)) return app.button(name).first().click();
  }
}

/** By what the page shows, and not by asking it. */
async function isOnOwnMap(app: App) {
  const signs = ["Back to the algorithm", "Back to my map", "Next"].map((name) => app.button(name).count());
  return (await Promise.all(signs)).every((count) => count === 0);
}

async function goHome(app: App) {
  for (let closed = 0; !(await isOnOwnMap(app)); closed++) {
    expect(closed).toBeLessThan(4);
    const closer = app.page.locator("footer [data-key=close]");
    await ((await closer.count()) > 0 ? closer : app.button("Back to my map").first()).click();
    await app.settled();
  }
}

/** Changes whatever scene is on view: by a slider if there is one, or else by a key. */
async function tinker(app: App) {
  const slider = app.page.locator(".slider input").first();
  if (await slider.isVisible()) return slider.fill((await slider.inputValue()) === "0" ? "1" : "0");
  await app.page.locator(".board > canvas").focus();
  for (const key of ["]", "]", "ArrowRight", "Escape"]) await app.page.keyboard.press(key);
}

const key = (name: string) => async (app: App) => {
  await app.page.locator(".board > canvas").focus();
  await app.page.keyboard.press(name);
};

const ACTIONS: Record<string, (app: App, model: Model) => Promise<unknown>> = {
  async editMap(app, model) {
    await goHome(app);
    await key("End")(app);
    model.undone.push(model.capacity++);
    await app.page.getByLabel("Capacity q").fill(String(model.capacity));
    await app.page.keyboard.press("Enter");
  },
  async addSlide(app, model) {
    await app.button("Add this view").click();
    const place = Number.parseInt(await app.page.locator(".thumbnails [aria-current]").textContent(), 10);
    const caption = `Slide ${model.captions.length}`;
    model.captions.splice(place - 1, 0, caption);
    await app.page.getByLabel("Caption").fill(caption);
  },
  async undo(app, model) {
    if (await isOnOwnMap(app)) model.capacity = model.undone.pop() ?? model.capacity;
    await key("Control+z")(app);
  },
  async reload(app, model) {
    model.undone = [];
    await app.page.reload();
  },
  async back(app, model) {
    if (model.behind > 0) await app.page.goBack();
  },
  tinker: async (app) => (await isOnOwnMap(app)) || tinker(app),
  lecture: (app) => app.button("Lecture").click(),
  experiments: (app) => app.button("Why it works").click(),
  leaveScript: (app) => clickIfShown(app, "Leave the script"),
  question: (app) => clickIfShown(app, "Draw your own routes"),
  present: (app) => clickIfShown(app, "Play the deck", "Edit the deck"),
  showSlide: async (app) =>
    (await app.page.locator(".thumbnails button").count()) && app.page.locator(".thumbnails button").first().click(),
  next: key("PageDown"),
  close: goHome,
};

const done = new Set<string>();

const command = (name: string): fc.AsyncCommand<Model, App> => ({
  toString: () => name,
  check: () => true,
  async run(model, app) {
    await ACTIONS[name](app, model);
    await app.settled();
    done.add(name);
    model.behind = await app.page.evaluate("navigation.currentEntry.index");
    // The history's entry holds the document, whatever is shown over it.
    const { map, deck } = await app.page.evaluate(() => history.state.portalRoutes);
    expect(sceneIn(`#${map.link}`)).toEqual({ ...OWN, capacity: model.capacity });
    expect(deck ? unpacked(`#${deck.link}`, "deck").slides.map(({ caption }) => caption) : []).toEqual(model.captions);
  },
});

test("the map and the deck change only by an edit", async ({ browser, baseURL }) => {
  test.setTimeout(SEQUENCES * 120_000);
  const sequence = fc.array(fc.constantFrom(...Object.keys(ACTIONS)), { minLength: 25, maxLength: 25 });
  const holds = fc.asyncProperty(fc.noBias(sequence), async (names) => {
    const context = await browser.newContext({ ...DESKTOP, baseURL, locale: "en-US", reducedMotion: "reduce" });
    try {
      const app = new App(await context.newPage());
      const model = { capacity: OWN.capacity, undone: [], captions: [], behind: 0 };
      await app.open(linkTo(OWN));
      await fc.asyncModelRun(() => ({ model, real: app }), [...names, "close"].map(command));
      await key("End")(app);
      await expect(app.page.getByLabel("Capacity q")).toHaveValue(String(model.capacity));
      const thumbnails = app.page.locator(".thumbnails button");
      await expect(thumbnails).toHaveCount(model.captions.length);
      for (const [index, caption] of model.captions.entries()) {
        await thumbnails.nth(index).click();
        await expect(app.page.getByLabel("Caption")).toHaveValue(caption);
      }
    } finally {
      await context.close();
    }
  });
  // Shrinking would replay the browser hundreds of times, and a sequence is short enough to read.
  await fc.assert(holds, { seed: SEED, numRuns: SEQUENCES, endOnFailure: true });
  expect([...done].sort()).toEqual(Object.keys(ACTIONS).sort());
});
