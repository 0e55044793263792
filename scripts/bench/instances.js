// Reading and checking instances, with none of the solver's code.

import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";

/**
 * @typedef {object} Answer
 * @property {number[][]} routes
 * @property {number[][] | null} [deliveries]
 * @property {number} [cost]
 * @property {{ throughPortals: number }} [costs]
 * @property {{ unmet: string[] }} [guarantee]
 */

/**
 * The .vrp files in a folder that have a .sol beside them.
 * @param {string} folder
 */
export function listInstances(folder) {
  const files = existsSync(folder) ? readdirSync(folder).sort() : [];
  const solved = files.filter((file) => file.endsWith(".vrp") && files.includes(file.replace(/vrp$/, "sol")));
  return solved.map((file) => join(folder, file));
}

/**
 * The cost in the .sol beside an instance; NaN if there is none.
 * @param {string} path
 */
export function bestKnown(path) {
  const solution = path.replace(/vrp$/, "sol");
  return existsSync(solution) ? Number(/cost:?\s+(\S+)/i.exec(readFileSync(solution, "utf8"))?.[1]) : Number.NaN;
}

/**
 * Reads an EUC_2D or EXACT_2D file whose depot is node 1. A tour gets unit demands and room for all.
 * @param {string} path
 */
export function readInstance(path) {
  const text = readFileSync(path, "utf8");
  const type = /EDGE_WEIGHT_TYPE\s*:\s*(EUC|EXACT)_2D/.exec(text)?.[1];
  if (!type) throw new Error(`${path}: the benchmark reads only EUC_2D and EXACT_2D`);
  /** @param {string} name */
  const rows = (name) => {
    const lines =
      (text.split(name)[1] ?? "")
        .split(/^\s*[A-Z]/m)[0]
        ?.trim()
        .split("\n") ?? [];
    return lines.map((line) => line.trim().split(/\s+/).slice(1).map(Number));
  };
  const points = /** @type {[number, number][]} */ (rows("NODE_COORD_SECTION"));
  const isTour = /TYPE\s*:\s*TSP/.test(text);
  const demands = isTour ? points.map((_, point) => Math.min(point, 1)) : rows("DEMAND_SECTION").flat();
  const capacity = isTour ? points.length : Number(/CAPACITY\s*:\s*(\S+)/.exec(text)?.[1]);
  return { points, demands, capacity, isTour, rounded: type === "EUC" };
}

/**
 * The fewest routes that can carry an instance's demand.
 * @param {string} path
 */
export function routesNeeded(path) {
  const { demands, capacity } = readInstance(path);
  return Math.ceil(sum(demands) / capacity);
}

/**
 * The length of the routes. Throws if they are infeasible, or if the answer states another cost.
 * @param {string} path
 * @param {Answer} answer
 */
export function checkedCost(path, { routes, deliveries, cost }) {
  const { points, demands, capacity, isTour, rounded } = readInstance(path);
  if (isTour && routes.length > 1) throw new Error(`${path}: a tour has ${routes.length} routes`);
  const amounts = deliveries ?? routes.map((route) => route.map((customer) => demands[customer] ?? 0));
  /** @type {number[][]} What each point gets at each visit. */
  const visits = points.map(() => []);
  for (const [index, route] of routes.entries()) {
    for (const [stop, customer] of route.entries()) visits[customer]?.push(amounts[index]?.[stop] ?? Number.NaN);
  }
  /** @type {(received: number[], point: number) => boolean} */
  const isServed = (received, point) => {
    if (point === 0) return received.length === 0;
    return (deliveries ? received.length > 0 : received.length === 1) && sum(received) === demands[point];
  };
  if (!visits.every(isServed)) throw new Error(`${path}: the routes do not serve each demand exactly once`);
  if (amounts.some((route) => sum(route) > capacity)) throw new Error(`${path}: a route is overloaded`);
  let total = 0;
  for (const route of routes) {
    const stops = [0, ...route, 0].map((point) => /** @type {[number, number]} */ (points[point]));
    stops.reduce(([x, y], next) => {
      const length = Math.hypot(next[0] - x, next[1] - y);
      total += rounded ? Math.floor(length + 0.5) : length;
      return next;
    });
  }
  if (cost !== undefined && !(Math.abs(cost - total) <= 1e-9 * total)) {
    throw new Error(`${path}: the stated cost is ${cost}, but the routes measure ${total}`);
  }
  return total;
}

/** @param {number[]} values */
export const sum = (values) => values.reduce((total, value) => total + value, 0);
