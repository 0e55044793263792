// The captions, the dice by hand, and the examples and drawings that are meant to show portals.

import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { Solver } from "../../pkg/portal_routes.js";
import { pack } from "../../www/document/link.ts";
import { fromJson } from "../../www/document/scene-format.ts";
import { en as liftWords } from "../../www/figures/chapters/lift/en.ts";
import { en as polishWords } from "../../www/figures/chapters/polish/en.ts";
import { examples } from "../../www/scene/examples.ts";
import { anywhere, seeded, times } from "../../www/scene/scatter.ts";
import { withSettings } from "../../www/scene/scene.ts";
import {
  alert,
  all,
  app,
  chapter,
  click,
  cost,
  enter,
  heading,
  open,
  openExample,
  pick,
  scene,
  settled,
  svg,
  text,
  viewer,
} from "./page.ts";

test.each([
  ["", "The plan"],
  ["&slide=snap", "Merge close customers"],
  ["&slide=detours", "What portals cost, and what they buy"],
  ["&slide=collapse", "Many paths, one row"],
  ["&slide=childRows", "Take one row from each child"],
  ["&slide=rival", "The cheapest gluing gets the row"],
  ["&slide=traceBack", "Trace back"],
  ["&slide=straighten", "Cut the detours"],
  ["&slide=best", "Keep the best"],
])("a released link with play=walk%s opens on its picture", async (slide, title) => {
  await open(`#v=2&play=walk${slide}&scene=${pack(examples.opening())}`);
  expect([heading(), app.player.builtIn]).toEqual([title, null]);
});

test("a sentence about a number follows from that number", () => {
  const saved = polishWords.polish({ turn: 1, of: 1, before: 6273.4, after: 6273.1 });
  expect(saved.body).toContain("That saves 0.3,");
  const skipping = (after) => liftWords.straighten({ detours: 2, before: 100, after }).body;
  expect([90, 100, 101].map(skipping)).toEqual(
    ["saves 10.", "saves nothing", "adds 1 "].map((words) => expect.stringContaining(words)),
  );
});

test("when every point is a portal, the caption says how to see a detour", async () => {
  await open(`#v=2&at=portals:detours&scene=${pack(withSettings(examples.opening(), { density: null }))}`);
  expect(text(".story")).toContain("Every point of this cluster is a portal. To see a detour, lower M or s.");
});

test("μ and the order are set by hand, move the borders, and travel in the link", async () => {
  await openExample("opening");
  await chapter("clusters");
  await click("Set the order by hand");
  const [before, third] = [svg(), viewer.run.hierarchy.order];
  await enter("Stretch μ", 20);
  expect(viewer.run.hierarchy).toMatchObject({ mu: 1.2, order: third });
  expect(svg()).not.toBe(before);
  await click("Choose centre 3 next");
  const { parameters } = scene();
  expect(parameters).toMatchObject({ mu: 1.2, order: [viewer.run.hierarchy.order[0]] });
  expect(parameters.order[0]).not.toBe(third[0]);
  await click("New μ and order");
  expect(viewer.scene.parameters).toMatchObject({ mu: null, order: [] });
});

test("any clustering that was tried can be followed through its stages", async () => {
  await openExample("opening");
  const [final, { mu, cost: lifted }] = [cost(), viewer.run.trials[2]];
  await chapter("derandomize");
  await click(all(".trials button")[2]);
  await click("Follow this one through its stages");
  expect([viewer.run.hierarchy.mu, viewer.run.lifted.cost, cost()]).toEqual([mu, lifted, final]);
  expect(text(".panel")).toContain("These stages follow clustering 3.");
  await click("Back to the first");
  expect(viewer.run.hierarchy.index).toBe(0);
});

test("every table of the example to check by hand is on screen whole", async () => {
  await openExample("byHand");
  await chapter("dp");
  for (const { cluster, kept } of viewer.run.completed) {
    viewer.look({ cluster });
    await settled();
    expect([all(".dp-table tbody tr").length, kept <= 6]).toEqual([kept, true]);
  }
});

test("the long tour's complete tables finish with few portals, and are refused with the paper's M", async () => {
  await openExample("longTour");
  expect(viewer.run.solution).toMatchObject({ used: { complete: true }, cut: { rows: 0 } });
  const { problem, parameters } = examples.longTour();
  expect(() => new Solver(problem, { ...parameters, density: 1e9 })).toThrow(/complete tables/);
  viewer.edit(withSettings(viewer.scene, { density: null }));
  await settled("error");
  expect(alert()).toMatch(/Use M = \d+ and T = 1/);
});

test.each([5, 15])("a drawing of %d points loses none to rounding, and has borders", async (count) => {
  await openExample("opening");
  await click("Clear the map");
  const random = seeded(count);
  viewer.placing.add(times(count, () => anywhere(random)));
  viewer.placing.finish();
  await settled();
  expect(viewer.run.rounded.sites).toHaveLength(count + 1);
  expect(viewer.run.hierarchy.clusters.some(({ members }) => members.length > 1 && members.length < count)).toBe(true);
});

test("a file offers parameters at which portals show, and Clear forgets the file", async () => {
  await open();
  const random = seeded(1);
  await pick("shops.csv", `x,y\n${times(40, () => anywhere(random)).join("\n")}`);
  expect(viewer.scene.parameters.density).toBeNull();
  await click("Use parameters that show portals");
  expect(text(".story")).toMatch(/the portals are \d+ of the 4[01] points/);
  await click("Clear the map");
  expect(viewer.scene).toMatchObject({ problem: { name: "", capacity: 6 }, parameters: { epsilon: 0.1, scale: 3 } });
});

test("the article's usual map is the one that the page opens on", () => {
  const maps = JSON.parse(readFileSync("www/article/maps.json", "utf8"));
  expect(fromJson(maps.opening.scene, 2)).toEqual(examples.opening());
});
