// Nothing that a user made is lost.

import { readFileSync } from "node:fs";
import { expect, test, vi } from "vitest";
import { packJson } from "../../www/document/packing.ts";
import { fromJson, toJson } from "../../www/document/scene-format.ts";
import { examples } from "../../www/scene/examples.ts";
import { LECTURE_MAP } from "../../www/scene/lecture-map.ts";
import { seeded, times } from "../../www/scene/scatter.ts";
import { withProblem, withSettings } from "../../www/scene/scene.ts";
import { sceneIn } from "../support/links.ts";
import {
  alert,
  app,
  back,
  button,
  chapter,
  click,
  control,
  customers,
  drag,
  enter,
  find,
  follow,
  linkTo,
  note,
  open,
  openExample,
  pick,
  press,
  reload,
  SMALL,
  scene,
  settled,
  svg,
  tap,
  text,
  viewer,
} from "./page.ts";

const OWN = { ...SMALL, parameters: { ...SMALL.parameters, epsilon: 0.5 } };
const EMPTY_SPOT = [300, 250];

const ownMap = () => app.document.map.scene;
const captions = () => app.document.ownDeck?.deck.slides.map(({ caption }) => caption);

async function withOwnDeck() {
  await open(linkTo(OWN));
  await click("Add this view");
  await enter("Caption", "Mine");
}

test.each([
  ["Keep improving", () => viewer.edit(withSettings(viewer.scene, { extraPolishes: 1 }))],
  ["its own ε slider", () => chapter("rounding").then(() => enter("Accuracy ε", 1))],
  ["a reload", () => reload()],
  [
    "a visit to the lecture",
    () =>
      click("Lecture")
        .then(() => click("Close the deck"))
        .then(() => click("Why it works")),
  ],
])("after Why it works and %s, ε and s are the user's", async (_, detour) => {
  await open(linkTo(OWN));
  await click("Why it works");
  expect(viewer.scene.parameters).toMatchObject({ epsilon: 0.1, scale: 6 });
  await detour();
  await settled();
  await click("Back to the algorithm");
  expect(scene()).toEqual(OWN);
});

test("points that were drawn on an experiment's copy are offered, and Back returns to them", async () => {
  await open(linkTo(OWN));
  await click("Why it works");
  await chapter("rounding");
  await tap(EMPTY_SPOT);
  await click("Back to the algorithm");
  expect([scene(), note()]).toEqual([OWN, expect.stringContaining("on a copy of the map")]);
  await click("Make that copy my map");
  expect(customers()).toBe(10);
  await click("Bring my map back");
  expect(scene()).toEqual(OWN);
  await back(-3);
  expect([viewer.figureName, customers(), ownMap().problem.points.length]).toEqual(["rounding", 10, 10]);
});

test.each([
  ["Copy and edit", () => click("Lecture").then(() => click("Copy and edit"))],
  [
    "Keep the marks in the lecture",
    async () => {
      await click("Lecture");
      await click("Pen");
      await drag([100, 100], [400, 400]);
      await click("Keep the marks with the slide");
      expect(app.document.selectedSlide.view.marks).toHaveLength(1);
    },
  ],
  ["another deck's file", () => pick("other.json", readFileSync("tests/golden-decks/written.deck.json"))],
  [
    "another deck's link",
    () => follow(`#v=2&deck=${packJson(JSON.parse(readFileSync("tests/golden-decks/written.deck.json", "utf8")))}`),
  ],
  ["Close the deck", () => click("Close the deck")],
])("%s says that it replaces one's deck, and can be undone", async (_, replace) => {
  await withOwnDeck();
  await replace();
  expect([String(captions()) === "Mine", note()]).toEqual([
    false,
    expect.stringMatching(/Your deck was (replaced|closed)/),
  ]);
  await click("Bring my deck back");
  expect([captions(), toJson(ownMap())]).toEqual([["Mine"], toJson(fromJson(OWN, 2))]);
});

test("a deck that was replaced comes back by Back, even after a reload", async () => {
  await withOwnDeck();
  await pick("other.json", readFileSync("tests/golden-decks/written.deck.json"));
  await reload();
  await back();
  expect([captions(), note()]).toEqual([["Mine"], expect.stringContaining("Your deck was replaced")]);
});

test("the X that stops presenting keeps the deck, and returns to one's own map", async () => {
  await withOwnDeck();
  await tap(EMPTY_SPOT);
  await click("Play the deck");
  expect(customers()).toBe(9);
  await click("Stop playing");
  expect([captions(), control("Caption").value, customers()]).toEqual([["Mine"], "Mine", 10]);
});

test("neither showing a slide nor deleting one replaces the working map", async () => {
  await withOwnDeck();
  await click("Duplicate the slide");
  await click("Duplicate the slide");
  await tap(EMPTY_SPOT);
  await click("Delete the slide");
  expect([captions().length, customers()]).toEqual([2, 10]);
  await click(find(".thumbnails button"));
  await click("Delete the slide");
  expect(customers()).toBe(9);
  await click("Back to my map");
  expect(customers()).toBe(10);
});

test("after a reload, putting the view on its slide keeps the pen's marks", async () => {
  await withOwnDeck();
  await click("Play the deck");
  await click("Pen");
  await drag([100, 100], [400, 400]);
  await click("Keep the marks with the slide");
  await click("Edit the deck");
  const { marks } = app.document.selectedSlide.view;
  await reload();
  await click("Put this view on the slide");
  expect([marks.length, app.document.selectedSlide.view.marks]).toEqual([1, marks]);
});

test.each([false, true])(
  "the lecture undoes a control, and closes on one's own map (with reloads: %s)",
  async (reloads) => {
    const maybeReload = () => (reloads ? reload() : undefined);
    await withOwnDeck();
    await click("Lecture");
    await enter("Slides", 9);
    await enter("Portal density M", 0);
    await maybeReload();
    expect(viewer.scene.parameters.density).toBe(1);
    await click("Back to the slide as saved");
    expect([viewer.scene, button("Back to the slide as saved")]).toEqual([LECTURE_MAP, undefined]);
    await enter("Portal density M", 0);
    await maybeReload();
    await click("Close the deck");
    expect([viewer.scene, captions()]).toEqual([fromJson(OWN, 2), ["Mine"]]);
  },
);

test("Back into an older entry of the same map keeps its later edits", async () => {
  await open(linkTo(OWN));
  await click("Lecture");
  await click("Close the deck");
  await tap(EMPTY_SPOT);
  await back(-2);
  expect(customers()).toBe(10);
});

test("an example says that it replaces one's map, and Undo brings that back with its view", async () => {
  await open(linkTo(OWN, "at=nets:2"));
  const picture = svg();
  await openExample("byHand");
  expect(note()).toContain("Your map was replaced");
  await press("z", { ctrlKey: true });
  expect([scene(), svg()]).toEqual([OWN, picture]);
});

test("Ctrl Z takes back a pick in a question, and a stroke of the pen, and leaves the map alone", async () => {
  await open(linkTo(OWN));
  await openExample("opening");
  const { points } = viewer.scene.problem;
  await click("Draw your own routes");
  for (const point of [1, 2]) await tap(points[point]);
  const answers = [];
  for (let undos = 0; undos < 3; undos++) {
    await press("z", { ctrlKey: true });
    answers.push(viewer.view.settings);
  }
  expect([answers, customers()]).toEqual([["0,1", "", ""], 40]);

  await click("Back to the algorithm");
  await press("f");
  await click("Pen");
  for (const y of [100, 200]) await drag([100, y], [400, y]);
  await press("z", { ctrlKey: true });
  expect([viewer.view.marks.length, customers()]).toEqual([1, 40]);
});

test("Ctrl Z in a number's field takes back what was typed, and then the edit", async () => {
  await open();
  await enter("Capacity q", 7);
  const field = control("Capacity q");
  field.value = "8";
  const seen = [];
  for (let undos = 0; undos < 2; undos++) {
    await press("z", { ctrlKey: true }, field);
    seen.push([field.value, viewer.run.scene.problem.capacity]);
  }
  expect(seen).toEqual([
    ["7", 7],
    ["4", 4],
  ]);
});

test.each([
  ["is refused", "split", "error", () => click("Leave the exact mode")],
  ["solves", "byHand", "done", () => enter("Tables", "bounded")],
])("M comes back from an exact table that %s, also after a reload", async (_, example, outcome, leave) => {
  await open(linkTo(toJson(withSettings(examples[example](), { density: 1.5 })), "at=dp:1"));
  await enter("Tables", "exact", outcome);
  await reload(outcome);
  await leave();
  expect(viewer.scene.parameters).toMatchObject({ exact: false, density: 1.5 });
});

test.each([1, 0.01, 12_345.678])(
  "a drawing of scale %d goes to the globe and back as it was, also after a reload",
  async (scale) => {
    const scaled = (list: number[]) => list.map((value) => Number((value * scale).toFixed(3)));
    const drawing = { ...SMALL, x: scaled(SMALL.x), y: scaled(SMALL.y) };
    await open(linkTo(drawing));
    await enter("Metric", "greatCircle");
    await reload();
    await enter("Metric", "euclidean");
    expect(scene()).toEqual(drawing);
  },
);

test("undoing out of the globe shows the drawing, even after an edit there", async () => {
  await open();
  const picture = svg();
  await enter("Metric", "greatCircle");
  await tap(viewer.camera.centre.map((value) => value + 20));
  expect(customers()).toBe(10);
  await click("Undo");
  await click("Undo");
  expect(svg()).toBe(picture);
});

test("a deck too large for a link survives a reload, and the page says so only while the browser stores it", async () => {
  await withOwnDeck();
  const random = seeded(1);
  const noise = () => String.fromCharCode(...times(9000, () => 0x4e00 + random() * 0x5000));
  const slide = app.document.selectedSlide;
  app.document.changeDeck({ slides: times(3, () => ({ ...slide, notes: noise() })) });
  await expect.poll(() => location.hash).toContain("keptDeck=");
  await reload();
  expect([captions().length, text(".deck-editor > p")]).toEqual([3, expect.stringContaining("It survives a reload")]);

  const refusing = vi.spyOn(IDBObjectStore.prototype, "put").mockImplementation(function (this: IDBObjectStore) {
    const request = this.count();
    request.addEventListener("success", () => this.transaction.abort());
    return request;
  });
  await enter("Caption", "More");
  await expect.poll(alert).toContain("a reload would lose it");
  expect(text(".deck-editor > p")).not.toContain("survives");
  refusing.mockRestore();
});

test.each([linkTo(SMALL).slice(0, -9), linkTo(SMALL).replace("v=2", "v=3"), "#v=2&kept=elsewhere"])(
  "a link that cannot be opened stays in the address, and in the history after an edit (%#)",
  async (link) => {
    await open(link);
    expect([alert() !== "", location.hash]).toEqual([true, link]);
    await open(linkTo(OWN));
    await follow(link);
    await reload();
    expect([alert() !== "", location.hash, scene()]).toEqual([true, link, OWN]);
    await tap(EMPTY_SPOT);
    expect(sceneIn(location.hash).x).toHaveLength(11);
    await back();
    expect([location.hash, customers()]).toEqual([link, 10]);
  },
);

test("every edit of a burst is in the address at once", async () => {
  await open();
  for (let count = 1; count <= 60; count++) {
    viewer.edit(withProblem(viewer.scene, { capacity: 4 + count }));
    expect(sceneIn(location.hash).capacity).toBe(4 + count);
  }
  await settled();
});

test("Clear takes the walls too, and Undo brings them back", async () => {
  await open(linkTo(toJson(examples.walls())));
  await click("Clear the map");
  expect(scene().metric).toMatchObject({ kind: "walls", walls: [] });
  await click("Undo");
  expect(scene().metric.walls).toHaveLength(3);
});

test("a notice leaves when the slide changes", async () => {
  await withOwnDeck();
  await pick("other.json", readFileSync("tests/golden-decks/written.deck.json"));
  await pick("bad.csv", "x,y\n0,oops");
  expect([alert() !== "", note() !== ""]).toEqual([true, true]);
  await press("PageDown");
  expect([alert(), note()]).toEqual(["", ""]);
});

test("points that were moved on a playing slide are offered when the talk ends, even from a later slide", async () => {
  await withOwnDeck();
  await click("Add this view");
  await click("Play the deck");
  await press("Home");
  await drag(viewer.scene.problem.points[1], EMPTY_SPOT);
  const moved = viewer.scene.problem.points;
  await press("PageDown");
  expect([viewer.scene.problem.points, note()]).toEqual([ownMap().problem.points, ""]);
  await click("Stop playing");
  await click("Make that copy my map");
  expect(ownMap().problem.points).toEqual(moved);
  expect(moved[1]).not.toEqual([OWN.x[1], OWN.y[1]]);
});
