// No click, tap or key is swallowed.

import { readFileSync } from "node:fs";
import { afterEach, expect, test } from "vitest";
import { packJson } from "../../www/document/packing.ts";
import {
  app,
  button,
  click,
  customers,
  find,
  follow,
  keyDown,
  leaveFor,
  linkTo,
  load,
  open,
  pointer,
  press,
  SMALL,
  scene,
  settled,
  tap,
  tapNow,
  text,
  viewer,
} from "./page.ts";
import { hold } from "./workers.ts";

afterEach(() => hold());

test("while drawing, a click on empty map adds: on a route, with a route picked, and with a point selected", async () => {
  await open();
  const middleOfEdge = () => {
    const [from, to] = viewer.run.solution.routes[0].map((point) => viewer.scene.problem.points[point]);
    return from.map((value, axis) => (value + to[axis]) / 2);
  };
  await tap(middleOfEdge());
  await click(find("table.routes tbody tr"));
  await tap([300, 250]);
  await tap([850, 80]);
  expect(text(".point-editor b")).toBe("Customer 4");
  await tap([700, 250]);
  expect([customers(), find(".point-editor")]).toEqual([12, null]);

  await click("Inspect routes");
  await tap(middleOfEdge());
  expect([customers(), text(".itinerary h3")]).toEqual([12, "Route 1, stop by stop"]);
});

test.each(["Spray", "Erase", "Add and move"])("a pinch with %s chosen zooms, and edits nothing", async (tool) => {
  await open();
  await click(tool);
  pointer("down", [120, 400], 1);
  pointer("move", [100, 400], 1);
  pointer("down", [700, 400], 2);
  pointer("move", [900, 400], 2);
  for (const finger of [1, 2]) pointer("up", [0, 0], finger);
  await settled();
  expect([scene(), button("Undo").disabled, viewer.view.ownBox]).toEqual([SMALL, true, true]);
});

test("a key that is pressed while a deck's link opens turns the slide", async () => {
  const link = `#v=2&deck=${packJson(JSON.parse(readFileSync("tests/golden-decks/written.deck.json", "utf8")))}`;
  leaveFor(link);
  const loading = load();
  keyDown("PageDown");
  await loading;
  await settled();
  expect(app.player.index).toBe(1);

  await open();
  const following = follow(link);
  keyDown("PageDown");
  await following;
  expect(app.player.index).toBe(1);
});

test("two clicks pick their pair while the first is still being measured, or nothing has been yet", async () => {
  const place = () => new URLSearchParams(location.hash).get("why");
  const clickTwice = async () => {
    for (const point of [4, 2]) tapNow([SMALL.x[point], SMALL.y[point]]);
    hold();
    await settled();
  };
  await open(linkTo(SMALL, "why=cut,u0,v1"));
  hold(({ method }) => method === "cut");
  await clickTwice();
  expect(place()).toBe("cut,u4,v2");

  hold(({ method }) => method === "cut");
  leaveFor(linkTo(SMALL, "why=cut,u0,v1"));
  await load();
  await expect.poll(() => viewer.shown).not.toBeNull();
  await clickTwice();
  expect([place(), customers()]).toEqual(["cut,u4,v2", 9]);
});

test("keys that outrun the pictures each take one step", async () => {
  await open(linkTo(SMALL, "at=points:1"));
  for (let step = 0; step < 9; step++) await press("PageDown");
  const reached = text(".story");
  await open(linkTo(SMALL, "at=points:1"));
  for (let step = 0; step < 9; step++) keyDown("PageDown");
  await settled();
  expect(text(".story")).toBe(reached);
});
