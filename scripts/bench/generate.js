// Seeded instances for the rows that need no public data.

import { writeFileSync } from "node:fs";
import { join } from "node:path";

/** @typedef {(bound: number) => number} Below */

/**
 * Each way to lay points out gives the function that draws the next, by its number.
 * @satisfies {Record<string, (below: Below) => (point: number) => number[]>}
 */
const LAYOUTS = {
  random: (below) => () => [below(10_000), below(10_000)],
  central: (below) => (point) => (point === 0 ? [5000, 5000] : [below(10_000), below(10_000)]),
  "one-place": () => (point) => (point === 0 ? [0, 0] : [300, 500]),
  /** Towns of many sizes around a central depot, and a fifth of the customers between them. */
  towns(below) {
    const towns = Array.from({ length: 150 }, () => [below(10_000), below(10_000)]);
    const spread = (/** @type {number} */ radius) => below(radius) + below(radius) + below(radius) - 1.5 * radius;
    return (point) => {
      if (point === 0) return [5000, 5000];
      if (below(5) === 0) return [below(10_000), below(10_000)];
      const rank = below(1 + below(towns.length));
      const radius = 80 + Math.floor(2000 / (4 + rank));
      return (towns[rank] ?? []).map((centre) => Math.round(centre + spread(radius)));
    };
  },
};

/**
 * Writes an instance with demands from 1 to `mostDemand`, and returns its path. Without a capacity it is a tour.
 * @param {string} folder
 * @param {{ customers: number, capacity?: number, mostDemand?: number, seed: number, layout?: keyof typeof LAYOUTS }} recipe
 */
export function writeInstance(folder, { customers, capacity, mostDemand = 1, seed, layout = "random" }) {
  let state = seed;
  /** @type {Below} Park and Miller's generator. */
  const below = (bound) => {
    state = (state * 48271) % 2147483647;
    return state % bound;
  };
  const place = LAYOUTS[layout](below);
  const nodes = Array.from({ length: customers + 1 }, (_, index) => index + 1);
  const points = nodes.map((node) => [node, ...place(node - 1)].join(" "));
  const demands = nodes.map((node) => `${node} ${node === 1 ? 0 : 1 + below(mostDemand)}`);
  const lines = [
    capacity ? `CAPACITY : ${capacity}` : "TYPE : TSP",
    `DIMENSION : ${nodes.length}\nEDGE_WEIGHT_TYPE : EUC_2D\nNODE_COORD_SECTION`,
    ...points,
    ...(capacity ? ["DEMAND_SECTION", ...demands, "DEPOT_SECTION\n1\n-1"] : []),
    "EOF\n",
  ];
  const path = join(folder, `${layout}-${customers}-${capacity ?? "tour"}-${seed}.vrp`);
  writeFileSync(path, lines.join("\n"));
  return path;
}
