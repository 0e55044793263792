// The walk-through, the dice by hand, and the examples and drawings that are meant to show portals.

import { expect, test } from "vitest";
import { Solver } from "../../pkg/portal_routes.js";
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
  find,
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

test("one button leads from the routes through the plan, portals and a gluing, and back to the routes", async () => {
  await openExample("opening");
  const seen = [];
  do {
    await click(find(".guide"));
    seen.push(heading());
  } while (seen.at(-1) !== "5 routes for 40 customers");
  const landmarks = [
    "The plan",
    "What portals cost, and what they buy",
    "Many paths, one row",
    "Take one row from each child",
    "Glue them, and add up",
    "The cheapest gluing gets the row",
    "Cut the detours",
  ];
  expect(seen.filter((title) => landmarks.includes(title))).toEqual(landmarks);
  expect(app.player.builtIn).toBeNull();
  expect(seen.length).toBeLessThan(17);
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
  expect(text(".story")).toMatch(/\d+ of 40 points are portals/);
  await click("Clear the map");
  expect(viewer.scene).toMatchObject({ problem: { name: "", capacity: 6 }, parameters: { epsilon: 0.1, scale: 3 } });
});
