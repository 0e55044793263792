// The files of tests/data/everyday on the command line. cases.tsv has their flags and costs, and says in words what
// else must hold, which is checked below.

import { readdirSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { cli } from "./support.js";

const FOLDER = "tests/data/everyday";
const cases = readFileSync(`${FOLDER}/cases.tsv`, "utf8")
  .trimEnd()
  .split("\n")
  .slice(1)
  .map((line) => line.split("\t"));

function run(file, flags) {
  const { status, stdout, stderr } = cli([
    "solve",
    `${FOLDER}/${file}`,
    ...flags.split(" ").filter(Boolean),
    "--json",
    "--verbose",
  ]);
  return { status, said: stderr, solution: status === 0 ? JSON.parse(stdout) : undefined };
}

const SAID = {
  "counts-first-demand-x-y.txt": /points, the vehicles and the capacity.*taken as demand, x, y/s,
  "orlib.txt": /OR-Library/,
  "cordeau.txt": /several depots/,
  "decimals-rounded.vrp": /rounding distorts.*--distances exact avoids it/,
  "unit-square.tsp": /rounding distorts.*--distances exact avoids it/,
  "fleet-in-name.vrp": /the 2 vehicle\(s\) that the file names are not enforced, and 3 routes are used/,
  "distance-never-binds.vrp": /DISTANCE on line 6 cannot bind/,
  "weight-and-volume.csv": /volume_m3 is not limited/,
  "pickup-and-delivery.csv": /pickups \(pickup\).*--ignore pickups/,
  "windows-earliest-latest.csv": /time windows.*--ignore windows/,
  "bin-capacity-column.csv": /replaces those of capacity/,
  "demands-only.csv": /"customer, demand"/,
  "addresses-with-numbers.csv": /"street, number, postcode".*addresses are not looked up/,
  "id-demand-x-y-unknown-header.csv": /"nr, popyt, wsp1, wsp2".*--columns/,
  "degrees-as-x-y.csv": /may be degrees.*--columns lon=X,lat=Y/,
  "lat-lon-swapped.csv": /look swapped/,
  "wkt-column.csv": /one tour.*kilometres/s,
  "no-depot-row.csv": /the depot is added at 61.2, 25.1/,
  "matrix-road-asymmetric.csv": /asymmetric.*cheaper way round/,
  "jobs.json": /vehicles on line 1 is not enforced/,
};

const STOPS = {
  "node-names.vrp": ["Barn", "Forge", "Quay", "Weir"],
  "depot-last-zero-demand.csv": ["Dock", "Kiln", "Loft"],
  "depot-in-id-column.csv": ["Kiln", "Loft"],
  "shop-named-depot.csv": ["Dock", "Loft", "Tile Depot"],
  "matrix-named.csv": ["Barn", "Forge", "Quay"],
};

test("every file is a case", () => {
  expect([...cases.map(([file]) => file), "cases.tsv"].sort()).toEqual(readdirSync(FOLDER).sort());
});

test.each(cases)("%s %s: %s", (file, flags, cost, also = "") => {
  const { status, said, solution } = run(file, flags);
  expect(status, said).toBe(cost === "refused" ? 2 : 0);
  if (cost.startsWith("at most")) expect(solution.cost).toBeLessThan(Number(cost.slice(8)) + 0.005);
  else if (solution) expect(solution.cost).toBeCloseTo(Number(cost), 2);
  if (solution) expect(solution.lowerBound).toBeLessThanOrEqual(solution.cost);
  if (SAID[file]) expect(said).toMatch(SAID[file]);
  if (STOPS[file]) expect(solution.names.flat().sort()).toEqual(STOPS[file]);
  if (also.includes("one tour")) expect(solution.routes).toHaveLength(1);
  if (also.includes("split delivery")) expect(solution).toHaveProperty("deliveries");
  const [, more, then] = /with (--.*), ([\d.]+)$/.exec(also) ?? [];
  if (more) expect(run(file, `${flags} ${more}`).solution.cost).toBeCloseTo(Number(then), 2);
});
