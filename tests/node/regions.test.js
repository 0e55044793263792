// `solver.regions(level)`, checked against the hierarchy by a point-in-polygon test of its own.

import { Solver } from "portal-routes";
import { expect, onTestFinished, test } from "vitest";
import { spiral } from "./support.js";

function solverOf(problem, parameters) {
  const solver = new Solver(problem, parameters);
  onTestFinished(() => solver.free());
  solver.round();
  return { solver, last: solver.buildNets().levels.length - 1 };
}

const sidesOf = (polygons) => polygons.flatMap((ring) => ring.map((corner, index) => [ring.at(index - 1), corner]));

/** By the even-odd rule. */
function isInside([x, y], polygons) {
  const crosses = ([[ax, ay], [bx, by]]) => ay > y !== by > y && x < ax + ((y - ay) / (by - ay)) * (bx - ax);
  return sidesOf(polygons).filter(crosses).length % 2 === 1;
}

function distanceToBorder([x, y], polygons) {
  const toSide = ([[ax, ay], [bx, by]]) => {
    const along = ((x - ax) * (bx - ax) + (y - ay) * (by - ay)) / ((bx - ax) ** 2 + (by - ay) ** 2);
    const share = Math.min(1, Math.max(0, along));
    return Math.hypot(ax + share * (bx - ax) - x, ay + share * (by - ay) - y);
  };
  return Math.min(...sidesOf(polygons).map(toSide));
}

/** The sites that lie outside their own cluster's region, or inside another's. */
function misplaced(solver, clusters, level) {
  const { regions, positions } = solver.regions(level);
  expect(regions.map(({ cluster }) => cluster)).toEqual(
    [...clusters.keys()].filter((id) => clusters[id].level === level),
  );
  return regions.flatMap(({ cluster, polygons }) =>
    clusters[0].members
      .filter((site) => isInside(positions[site], polygons) !== clusters[cluster].members.includes(site))
      .map((site) => ({ level, cluster, site, gap: distanceToBorder(positions[site], polygons) })),
  );
}

const { points } = spiral(30);
const between = (a, b) => Math.hypot(a[0] - b[0], a[1] - b[1]);
const lower = points.flatMap((a, row) => points.slice(0, row).map((b) => between(a, b)));
const full = points.flatMap((a, row) => points.map((b, column) => between(a, b) * (row < column ? 1.2 : 1)));

/** Each with whether the manual says that its positions are the problem's points. */
const METRICS = [
  ["euclidean", {}, true],
  ["manhattan", {}, true],
  ["chebyshev", {}, true],
  ["att", {}, true],
  ["snowflake", { alpha: 0.7 }, true],
  ["matrix", { lower }, true],
  ["asymmetric", { full }, true],
  ["streets", { origin: [-30, -30], block: 6, columns: 10, rows: 10, closed: [] }, false],
  ["sierpinski", { origin: [-60, -35], side: 120, depth: 4 }, false],
  ["greatCircle", {}, false],
  ["geo", {}, false],
];

test.each(METRICS)("%s: every site lies in its own cluster's region, and in no other", (kind, fields, keepsPoints) => {
  const { solver, last } = solverOf(spiral(30, { metric: { kind, ...fields } }), { scale: 3 });
  for (const index of [0, 1]) {
    const { clusters } = solver.cluster(index);
    for (let level = 0; level < last; level++) expect(misplaced(solver, clusters, level)).toEqual([]);
  }
  const { positions } = solver.regions(0);
  expect(positions.every((position, point) => between(position, points[point]) === 0)).toBe(keepsPoints);
});

test("a matrix with no coordinates gets positions that match its regions", () => {
  const { solver } = solverOf(spiral(30, { points: points.map(() => [0, 0]), metric: { kind: "matrix", lower } }));
  expect(misplaced(solver, solver.cluster().clusters, 2)).toEqual([]);
});

// A curve is drawn as a polygon, and these two problems have sites that lie between the curve and its polygon.
test.each([
  ["many sites", spiral(1500), 2],
  ["a wall", spiral(30, { metric: { kind: "walls", thickness: 0.2, walls: [[2, -15, 2, 15]] } }), 3],
])("with %s, a site on the wrong side of a border is within 0.003 radii of it", (_, problem, scale) => {
  const { solver } = solverOf(problem, { scale });
  for (const index of [0, 1]) {
    const { clusters } = solver.cluster(index);
    const wrong = [0, 1, 2, 3, 4].flatMap((level) => misplaced(solver, clusters, level));
    expect(wrong.filter(({ cluster, gap }) => gap > 0.003 * clusters[cluster].radius)).toEqual([]);
  }
  expect(solver.regions(0).positions).toEqual(problem.points);
});

test.each([
  ["no customers", spiral(0)],
  ["one customer", spiral(1)],
  ["points that coincide", spiral(3, { points: Array(4).fill([5, 5]) })],
])("with %s, the root holds the depot and only the last level has no polygons", (_, problem) => {
  const { solver, last } = solverOf(problem);
  expect(misplaced(solver, solver.cluster().clusters, 0)).toEqual([]);
  for (let level = 0; level <= last; level++) {
    const drawn = solver.regions(level).regions.map(({ polygons }) => polygons.length > 0);
    expect(new Set(drawn)).toEqual(new Set([level < last]));
  }
});

test("a call before cluster() and a bad level are refused with their cause", () => {
  const { solver, last } = solverOf(spiral(10));
  const refusal = (detail) => expect.objectContaining({ detail });
  expect(() => solver.regions(1)).toThrow(refusal({ code: "outOfOrder", step: "regions", needs: "cluster" }));
  solver.cluster();
  for (const value of [last + 1, 2 ** 32, Number.POSITIVE_INFINITY]) {
    expect(() => solver.regions(value)).toThrow(
      refusal({ code: "badParameter", name: "level", value, least: 0, most: last }),
    );
  }
  for (const level of [-1, 1.5, Number.NaN, undefined, "top"]) expect(() => solver.regions(level)).toThrow(RangeError);
  expect(solver.regions(0).regions).toHaveLength(1);
});
