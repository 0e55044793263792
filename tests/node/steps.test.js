// Holds docs/steps.md to what the steps really return.

import { readFileSync } from "node:fs";
import { Solver } from "portal-routes";
import { describe, expect, test } from "vitest";
import { spiral } from "./support.js";

const manual = readFileSync(new URL("../../docs/steps.md", import.meta.url), "utf8");

/** The kind of each field in a step's table, by the field's path. */
function documentedKinds(step) {
  const section = manual.split("\n## ").find((text) => text.startsWith(`\`${step}(`));
  const rows = [...section.matchAll(/^\| (`.+?`) \| (\w+) \|/gm)];
  return new Map(rows.flatMap(([, paths, kind]) => paths.split(", ").map((path) => [path.slice(1, -1), kind])));
}

/** Every plain value inside `value`, with its path as the manual writes it. */
function leaves(value, path = "") {
  if (Array.isArray(value)) return value.flatMap((element) => leaves(element, `${path}[]`));
  if (value === null || typeof value !== "object") return [{ path, value }];
  return Object.entries(value).flatMap(([key, field]) => leaves(field, path ? `${path}.${key}` : key));
}

// Customers 1 and 2 coincide, so from there on a site's number differs from its place in `sites`.
const problem = spiral(40);
problem.points[2] = problem.points[1];
const solver = new Solver(problem, { scale: 2, density: 1.5 });
const results = {
  round: solver.round(),
  buildNets: solver.buildNets(),
  cluster: solver.cluster(),
  regions: solver.regions(3),
  listPortals: solver.listPortals(),
  runDp: solver.runDp(),
  traceBack: solver.traceBack(),
  lift: solver.lift(),
};
const { sites, siteOf } = results.round;
const { order, levels } = results.buildNets;
const { clusters } = results.cluster;
const trace = results.traceBack;

const sum = (numbers) => numbers.reduce((total, number) => total + number, 0);
const sorted = (numbers) => numbers.toSorted((a, b) => a - b);
const distance = (a, b) => Math.hypot(...[0, 1].map((axis) => problem.points[a][axis] - problem.points[b][axis]));
const edgesOf = (route) => [0, ...route].map((point, index) => [point, route[index] ?? 0]);
const lengthOf = (routes) => sum(routes.flatMap(edgesOf).map(([from, to]) => distance(from, to)));

const indexes = (array) => (value) => Number.isInteger(value) && value in array;
const IS_OF_KIND = {
  Point: indexes(problem.points),
  Site: (value) => sites.includes(value),
  Cluster: indexes(clusters),
  Level: indexes(levels),
  Route: indexes(trace.routes),
  Row: Number.isInteger,
  Length: (value) => value >= 0,
  Number: Number.isFinite,
  Coordinate: Number.isFinite,
  Boolean: (value) => typeof value === "boolean",
  Text: (value) => manual.includes(`\`"${value}"\``),
};
const MAY_BE_NULL = ["clusters[].parent", "routes[][].customer"];

describe.each(Object.keys(results))("the table of %s", (step) => {
  const kinds = documentedKinds(step);
  const found = leaves(results[step]);

  test("has exactly the fields that the step returns", () => {
    expect(new Set(kinds.keys())).toEqual(new Set(found.map(({ path }) => path)));
  });

  test("gives each field its true kind", () => {
    const fits = ({ path, value }) =>
      value === null ? MAY_BE_NULL.includes(path) : IS_OF_KIND[kinds.get(path)](value);
    expect(found.filter((leaf) => !fits(leaf))).toEqual([]);
  });
});

test("siteOf is indexed by point, and demands like sites", () => {
  const { unit, demands } = results.round;
  expect(sites).not.toContain(2);
  expect(siteOf).toHaveLength(problem.points.length);
  for (const [point, site] of siteOf.entries()) expect(distance(point, site)).toBeLessThanOrEqual(unit);
  expect(demands).toEqual(sites.map((site) => sum(problem.demands.filter((_, point) => siteOf[point] === site))));
});

test("a level's net is a start of the order, and covers the sites", () => {
  const gap = (site, count) => Math.min(...order.slice(0, count).map((centre) => distance(site, centre)));
  for (const { radius, size } of levels) expect(sites.filter((site) => gap(site, size) > radius)).toEqual([]);
  const reach = order.map((site, index) => expect.closeTo(index === 0 ? levels[0].radius : gap(site, index), 9));
  expect(results.buildNets.reach).toEqual(reach);
});

test("members are point numbers, and not places in sites", () => {
  for (const level of levels.keys()) {
    const members = clusters.filter((cluster) => cluster.level === level).flatMap((cluster) => cluster.members);
    expect(sorted(members)).toEqual(sorted(sites));
  }
  expect(Math.max(...clusters[0].members)).toBeGreaterThanOrEqual(sites.length);
  for (const [id, { members, centre, radius, children }] of clusters.entries()) {
    expect(members.filter((member) => distance(member, centre) > radius)).toEqual([]);
    expect(members).toEqual(order.filter((site) => members.includes(site)));
    expect(children).toEqual([...clusters.keys()].filter((child) => clusters[child].parent === id));
  }
});

test("portals are indexed by cluster, and their spacings by level", () => {
  const { ofCluster, spacings, density } = results.listPortals;
  expect(spacings).toEqual(levels.map(({ radius }) => radius / density));
  expect(ofCluster.map((portals) => portals.length > 0)).toEqual(clusters.map((_, id) => id > 0));
  for (const [id, portals] of ofCluster.entries())
    expect(clusters[id].members).toEqual(expect.arrayContaining(portals));
});

test("the DP completes a child before its parent, and each winner is a row of its cluster's table", () => {
  const completed = results.runDp.completed.map(({ cluster }) => cluster);
  expect(sorted(completed)).toEqual([...clusters.keys()]);
  for (const [turn, { cluster, kept }] of results.runDp.completed.entries()) {
    expect(completed.slice(0, turn)).toEqual(expect.arrayContaining(clusters[cluster].children));
    expect(solver.table(cluster).rows).toHaveLength(kept);
    expect(trace.winners[cluster]).toBeLessThan(kept);
    for (const cell of solver.row(cluster, trace.winners[cluster]).interface.cells) {
      expect(cell.row).toBe(trace.winners[cell.cluster]);
    }
  }
});

test("the legs are the edges of the traced routes", () => {
  const names = (edges) => edges.flatMap(([from, to]) => (from === to ? [] : sorted([from, to]).join())).sort();
  const walks = trace.routes.map((stops) => stops.map(({ at }) => at));
  for (const [route, walk] of walks.entries()) {
    const legs = trace.legs.filter((leg) => leg.route === route).map(({ from, to }) => [from, to]);
    expect(names(legs)).toEqual(names(edgesOf(walk)));
  }
  expect(trace.cost).toBeCloseTo(lengthOf(walks), 6);
});

test("lifting keeps each traced route's customers, and drops its other stops", () => {
  const { routes, cost, throughSites, throughPortals } = results.lift;
  const served = trace.routes.map((stops) => stops.filter(({ customer }) => customer !== null));
  expect(routes).toEqual(served.map((stops) => stops.map(({ customer }) => customer)));
  for (const { at, customer, amount } of served.flat()) {
    expect({ at, amount }).toEqual({ at: siteOf[customer], amount: problem.demands[customer] });
  }
  expect(throughPortals).toBe(trace.cost);
  expect(throughSites).toBeCloseTo(lengthOf(routes.map((route) => route.map((point) => siteOf[point]))), 6);
  expect(cost).toBeCloseTo(lengthOf(routes), 6);
});
