// Scenes for the page's tests. They are read and written by the documented format, not by the page's own code.

import { deflateSync, inflateSync } from "node:zlib";

/** What a scene may leave out. */
const DEFAULTS = {
  metric: { kind: "euclidean" },
  distances: "exact",
  split: false,
  singleRoute: false,
  name: "",
  labels: [],
};

/** Undefined if the link has no such key. */
export function unpacked(link: string, key: "scene" | "deck") {
  const packed = new URLSearchParams(link.split("#")[1]).get(key);
  return packed ? JSON.parse(inflateSync(Buffer.from(packed, "base64url")).toString()) : undefined;
}

export const sceneIn = (link: string) => ({ ...DEFAULTS, ...unpacked(link, "scene") });

/** A small scene that solves at once: the depot in the middle, with free room around it. */
export const SMALL = {
  x: [500, 100, 200, 120, 850, 900, 780, 500, 420, 610],
  y: [350, 100, 620, 400, 80, 500, 650, 690, 20, 60],
  demands: [0, 1, 1, 1, 1, 1, 1, 1, 1, 1],
  capacity: 4,
  ...DEFAULTS,
  parameters: { epsilon: 0.1, scale: 3, seed: 1, density: 2, clusterings: 4, effort: 0.25 },
};

export const linkTo = (scene: object, view = "at=result:1") =>
  `#v=2&${view}&scene=${deflateSync(JSON.stringify(scene)).toString("base64url")}`;

/** Checks a .sol file's routes against a scene, and gives their length if the scene is in the plane. */
export function checkedLength({ x, y, demands, capacity, metric, distances }, sol: string, expect) {
  const routes = [...sol.matchAll(/^Route #\d+:(.*)$/gm)].map(([, stops]) => stops.trim().split(/\s+/).map(Number));
  expect(routes.flat().sort((a, b) => a - b)).toEqual(x.slice(1).map((_, i) => i + 1));
  for (const route of routes) {
    expect(route.reduce((load, stop) => load + demands[stop], 0)).toBeLessThanOrEqual(capacity);
  }
  if (metric.kind !== "euclidean") return null;
  const round = distances === "rounded" ? Math.round : Number;
  const edges = routes.flatMap((route) => [...route, 0].map((to, i) => [route[i - 1] ?? 0, to]));
  return edges.reduce((sum, [a, b]) => sum + round(Math.hypot(x[a] - x[b], y[a] - y[b])), 0);
}
