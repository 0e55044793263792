// What the page asks and offers about a doubtful file, and what it shows of one route.

import { readFileSync } from "node:fs";
import { beforeEach, expect, test } from "vitest";
import {
  alert,
  all,
  button,
  click,
  cost,
  enter,
  find,
  note,
  open,
  pick,
  SMALL,
  scene,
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
