import { readFileSync } from "node:fs";
import { beforeEach, expect, test } from "vitest";
import { chooseLanguage } from "../../www/app/preferences.ts";
import { writeView } from "../../www/document/view-format.ts";
import { ON_WHITE } from "../../www/render/palette.ts";
import { randomScene } from "../../www/scene/examples.ts";
import { withCustomers } from "../../www/scene/scene.ts";
import { frameOf } from "../../www/viewer/frame.ts";
import {
  alert,
  all,
  app,
  button,
  chapter,
  click,
  customers,
  enter,
  find,
  heading,
  linkTo,
  open,
  pick,
  press,
  SMALL,
  settled,
  svg,
  svgOf,
  text,
  viewer,
} from "./page.ts";

beforeEach(() => open());

const slides = () => app.player.slides;
const words = () => text(".story > .words");
const pickGolden = (name: string) => pick(name, readFileSync(`tests/golden-decks/${name}`, "utf8"));

test("a deck written by hand, with links of format 1, opens on its first slide and Page Down shows the next", async () => {
  await pickGolden("by-hand.deck.json");
  expect([viewer.figureName, words(), text(".story em")]).toEqual(["portals", "Routes pass only portals.", "portals"]);
  await press("PageDown");
  expect([words(), all(".dp-table tbody tr").length > 1]).toEqual(["A table.", true]);
  await press("PageDown");
  expect(heading()).toBe("5 routes for 40 customers");
});

test("a written deck has its control, marks, experiment, question and second map", async () => {
  await pickGolden("written.deck.json");
  expect([heading(), text(".strip .slider span"), viewer.view.marks[0].length]).toEqual(["Dice", "Stretch μ", 3]);
  await press("PageDown");
  expect([text(".gauge h3"), viewer.view.marks]).toEqual([expect.stringContaining("Share cut"), []]);
  await press("PageDown");
  expect(words()).toContain("The net has 4 points");
  await press("End");
  expect([viewer.scene.problem.metric.kind, find(".story")]).toEqual(["manhattan", null]);
});

test("every kind of slide is drawn off screen, for thumbnails and the handout", async () => {
  await pickGolden("written.deck.json");
  const stills = await Promise.all(
    slides().map(({ scene, view }) =>
      app.offscreen.draw({ scene, view, size: [760, 460], palette: ON_WHITE }, ({ caption }, framing) => ({
        title: caption.title,
        picture: svgOf(frameOf(framing)),
      })),
    ),
  );
  expect(stills.map(({ title }) => title)).toEqual([
    expect.stringMatching(/dice|Carve/),
    "Close points are seldom cut apart",
    "Predict the next net point",
    expect.stringMatching(/detours/),
  ]);
  for (const { picture } of stills)
    expect([picture.includes("<path"), /NaN|undefined/.test(picture)]).toEqual([true, false]);
  expect(stills[1].picture).toContain("How often the two are separated");
});

test("a slide stays live, and goes back to how it was saved", async () => {
  await pickGolden("written.deck.json");
  const saved = svg();
  expect(button("Back to the slide as saved")).toBeUndefined();
  await enter("Stretch μ", 3);
  viewer.edit(withCustomers(viewer.scene, [[300, 300]]));
  await settled();
  await click("Back to the slide as saved");
  expect([customers(), svg()]).toEqual([9, saved]);
});

test("slides are added, captioned, moved, duplicated and deleted, and each change is undone", async () => {
  const outline = () => slides().map(({ view, caption }) => `${view.position.figure} ${caption}`.trim());
  await click("Add this view");
  await chapter("nets");
  await press("a");
  for (const typed of ["N", "Ne", "Net"]) await enter("Caption", typed);
  const seen = [outline()];
  for (const action of ["Move the slide earlier", "Duplicate the slide", "Move the slide later", "Delete the slide"]) {
    await click(action);
    seen.push(outline());
  }
  expect(seen.map(String)).toEqual([
    "result,nets Net",
    "nets Net,result",
    "nets Net,nets Net,result",
    "nets Net,result,nets Net",
    "nets Net,result",
  ]);
  for (const before of [...seen.slice(0, -1).reverse(), ["result", "nets"]]) {
    await click("Undo in the deck");
    expect(outline()).toEqual(before);
  }
  await click("Redo in the deck");
  expect(all(".thumbnails span").map((label) => label.textContent)).toEqual(["1. Result", "2. Net"]);
});

test("the address holds the deck, the slide and a map that is not in the deck yet", async () => {
  await click("Add this view");
  await enter("Caption", "Kept");
  viewer.edit(withCustomers(viewer.scene, [[300, 300]]));
  await settled();
  await expect.poll(() => location.hash).toMatch(/paused=1&scene=.*&deck=/);
  const address = location.hash;
  await open();
  await open(address);
  expect([customers(), slides()[0].scene.problem.points.length - 1, find(".deck-editor textarea").value]).toEqual([
    10,
    9,
    "Kept",
  ]);
});

test("a bad deck names its slide, and leaves the scene alone", async () => {
  await pick(
    "bad.json",
    JSON.stringify({ format: "portal-routes-deck", version: 1, slides: [{ link: "#v=2&at=nets:1" }] }),
  );
  expect([alert(), app.document.ownDeck, customers()]).toEqual([
    expect.stringContaining("Slide 1: its link has no scene"),
    null,
    9,
  ]);
});

test("a single link says what its sender wrote, and what to press", async () => {
  await open(linkTo(SMALL, `title=For%20you&note=${encodeURIComponent("See *this* & <that>")}`));
  expect(text(".sent")).toMatch(/^For youSee this & <that>Press/);
});

test.each(["en", "ru"] as const)(
  "the lecture plays on an even map of 20 points, with its table (%s)",
  async (language) => {
    viewer.edit(randomScene(20, 3));
    await click("Lecture");
    expect(customers()).toBe(54);
    await click("Use my own map");
    await chooseLanguage(language);
    await settled();
    for (const { name, caption } of slides()) {
      expect([slides()[app.player.index].name, words()?.length > 20]).toEqual([name, true]);
      expect(caption.match(/[.?]( |$)/g).length, name).toBeLessThanOrEqual(2);
      if (name === "dp,phase1") expect(all(".dp-table tbody tr").length).toBeGreaterThan(5);
      await press("PageDown");
    }
    await chooseLanguage("en");
    await click("Use the lecture’s map");
    await click("Close the deck");
    expect(heading()).toContain("for 20 customers");
  },
);

test.each([
  ["lecture", "problem", null],
  ["lecture/cut,u1,v2", "cut", "cut,u1,v2"],
  ["lecture/patching,phase1", "patching,phase1", "patching,phase1"],
  ["lecture/climb,phase1", "climb,phase99", "climb,phase1"],
  ["lecture/dp,phase1", "dp,phase1", null],
  ["lecture/rounding,phase1", "rounding,phase2", "rounding,phase2"],
  ["lecture/clusters,phase1", "clusters", null],
  ["lecture/dp,rival", "dp,glue", null],
])("the released place why=%s opens the slide %s", async (place, name, why) => {
  await open(linkTo(SMALL, `at=result:1&why=${place}`));
  expect([
    slides()[app.player.index].name,
    new Map(writeView(viewer.view)).get("why") ?? null,
    app.player.isPlaying,
    customers(),
  ]).toEqual([name, why, true, 9]);
  if (name === "dp,phase1") expect(find(".dp-table tr")).not.toBeNull();
});

test("a released link to a paused lecture offers to go on", async () => {
  await open(linkTo(SMALL, "at=nets:1&why=lecture/packing,paused1"));
  expect(viewer.figureName).toBe("nets");
  await click("Back to slide 4");
  expect(heading()).toBe("Few points fit in a ball");
});

test("the lecture is copied into a deck of one's own", async () => {
  await click("Lecture");
  await click("Copy and edit");
  await enter("Caption", "Mine");
  expect([all(".thumbnails button").length, app.player.builtIn]).toEqual([31, null]);
  await click("Play the deck");
  expect(words()).toBe("Mine");
});
