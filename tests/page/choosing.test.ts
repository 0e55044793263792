// What the page asks and offers about a doubtful file, and what it shows of one route.

import { readFileSync } from "node:fs";
import { beforeEach, expect, test } from "vitest";
import { openPicked } from "../../www/app/extras.ts";
import { withProblem } from "../../www/scene/scene.ts";
import {
  alert,
  all,
  app,
  button,
  click,
  cost,
  enter,
  find,
  note,
  open,
  openExample,
  pick,
  SMALL,
  scene,
  settled,
  shapes,
  svg,
  text,
  viewer,
} from "./page.ts";

beforeEach(() => open());

const everyday = (name: string) => pick(name, readFileSync(`tests/data/everyday/${name}`));
const rowsOf = (selector: string) =>
  all(`${selector} tbody tr`).map((row) => [...row.children].map((cell) => cell.textContent));
const labels = () => shapes().flatMap((shape) => (shape.kind === "label" ? shape.text : []));

test("a header that is not understood opens the preview, and the chosen columns open the file", async () => {
  await everyday("id-demand-x-y-unknown-header.csv");
  expect(alert()).toContain("popyt");
  expect(scene()).toEqual(SMALL);
  expect(rowsOf(".file-preview")[1]).toEqual(["1", "3", "13", "14"]);
  await enter("Role of wsp1", "x");
  await enter("Role of wsp2", "y");
  await enter("Role of popyt", "demand");
  expect(text(".file-preview .verdict p")).toBe("4 customers, with a total demand of 14.");
  await click(find(".file-preview .primary"));
  expect(scene()).toMatchObject({ x: [10, 13, 4, 22, 17], y: [10, 14, 18, 15, 2], demands: [0, 3, 4, 2, 5] });
});

test("what looks like degrees is previewed, and the notice reopens the preview with the choices made", async () => {
  await everyday("degrees-as-x-y.csv");
  await enter("Coordinates", "degrees");
  await enter("Depot", "3");
  await click(find(".file-preview .primary"));
  expect(scene()).toMatchObject({ metric: { kind: "greatCircle" }, labels: ["Loft", "Yard", "Kiln", "Dock"] });
  expect(find("dialog[open]")).toBeNull();
  await click("Choose columns and depot");
  expect(all(".file-preview th select").map((each) => each.value)).toEqual(["lon", "lat", "name"]);
  expect(find("[data-key=depot]").value).toBe("3");
});

test("a doubtful file is previewed with its warning before it replaces the map, and Escape keeps the map", async () => {
  await pick("blank.csv", "name,x,y,demand\nYard,0,0,2\nKiln,3,4,\nLoft,5,1,2");
  expect(text(".file-preview .warnings")).toContain("Kiln is taken as the depot only because its demand is blank");
  expect(scene()).toEqual(SMALL);
  find("dialog[open]").dispatchEvent(new Event("cancel"));
  await settled();
  expect([find("dialog[open]"), scene()]).toEqual([null, SMALL]);
});

test("a warning stands unfolded, and the preview stays on offer until another map comes", async () => {
  await pick("lost.csv", "name,lat,lon\nDepot,61.2,25.1\nKiosk,0,0");
  await click(find(".file-preview .primary"));
  expect(text(".notice > div > .warnings:first-child")).toContain("Kiosk");
  viewer.edit(withProblem(viewer.scene, { capacity: 9 }));
  await settled();
  expect(find(".notice .warnings")).toBeNull();
  await click("Choose columns and depot");
  expect(text(".file-preview h2")).toContain("lost.csv");
  await click(find(".file-preview h2 button"));
  await openExample("exact");
  expect(button("Choose columns and depot")).toBeUndefined();
});

test("bare degrees have the latitude first", async () => {
  await pick("bare.txt", "61.2,25.1\n61.26,25.31\n61.09,25.22");
  await enter("Coordinates", "degrees");
  expect(all(".file-preview th select").map((each) => each.value)).toEqual(["lat", "lon"]);
});

test("of several instances the first is opened, with the routes that came with it", async () => {
  const files = { "a.sol": "Route #1: 1", "a.csv": "x,y\n0,0\n3,4", "b.csv": "x,y\n0,0\n1,1\n2,2" };
  openPicked(
    app,
    Object.entries(files).map(([name, content]) => new File([content], name)),
  );
  await settled();
  expect(scene().x).toEqual([0, 3]);
  expect(note()).toMatch(/only a\.csv was opened, and not b\.csv.*a\.sol is feasible/s);
});

test("a clear table opens with no question", async () => {
  await everyday("demand-q.csv");
  expect([find("dialog[open]"), viewer.scene.problem.points.length]).toEqual([null, 5]);
});

test("time windows are refused by name, and one click goes on without them", async () => {
  await everyday("windows-earliest-latest.csv");
  expect(alert()).toMatch(/time windows/i);
  await click("Go on without time windows");
  expect(scene().labels).toEqual(["Yard", "Kiln", "Loft", "Dock"]);
  expect(note()).toMatch(/time windows/i);
});

test("rounding that distorts is named, and one click measures exactly", async () => {
  await everyday("unit-square.tsp");
  expect(cost()).toBe(0);
  await click("Use exact distances");
  expect(cost()).toBeCloseTo(1.1221, 4);
  expect(button("Use exact distances")).toBeUndefined();
});

test("routes that outnumber the file's fleet are warned of", async () => {
  await everyday("fleet-in-name.vrp");
  expect(note()).toContain("The file names 2 vehicles. That is not enforced, and 3 routes are used.");
});

test("a clicked route lists its stops with names, loads and distances, and numbers them on the map", async () => {
  await pick("box.csv", "name,x,y,demand,capacity\nYard,0,0,0,9\nKiln,0,30,2,9\nLoft,40,30,3,9\nDock,40,0,4,9\n");
  await click(find("table.routes tbody tr"));
  const [there, back] = [
    [
      ["Yard", "", "9", ""],
      ["1. Kiln", "2", "7", "30"],
      ["2. Loft", "3", "4", "40"],
      ["3. Dock", "4", "0", "30"],
      ["Yard", "", "", "40"],
    ],
    [
      ["Yard", "", "9", ""],
      ["1. Dock", "4", "5", "40"],
      ["2. Loft", "3", "2", "30"],
      ["3. Kiln", "2", "0", "40"],
      ["Yard", "", "", "30"],
    ],
  ];
  const expected = viewer.run.solution.routes[0][0] === 1 ? there : back;
  expect(rowsOf(".itinerary")).toEqual(expected);
  expect(labels()).toEqual(expected.slice(0, 4).map(([name]) => name));
});

test("of names that would cover each other, the depot's stays", async () => {
  const crowd = Array.from({ length: 30 }, (_, i) => `Corner shop ${i},${i / 100},0`);
  await pick("crowd.csv", ["name,x,y", "Depot,0,0", ...crowd, "Far,900,700"].join("\n"));
  expect(labels()).toEqual(expect.arrayContaining(["Depot", "Far"]));
  expect(labels().filter((name) => name.startsWith("Corner")).length).toBeLessThan(8);
});

test("only a map in degrees has a scale bar", async () => {
  expect(svg()).not.toMatch(/>\d+\skm</);
  await everyday("records.json");
  expect(svg()).toMatch(/>[125]\skm</);
});
