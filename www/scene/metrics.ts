// Changing the metric of a scene, and editing its walls and bridges.

import type { MetricSpec } from "../../pkg/portal_routes.js";
import { boxAround } from "../render/camera.ts";
import { metrics, traitsOf } from "../solver/catalogue.ts";
import type { Scene, XY } from "../solver/run.ts";
import { withProblem } from "./scene.ts";
import type { Plane } from "./view.ts";

export type MetricKind = MetricSpec["kind"];

const offered = metrics.filter(({ traits }) => traits.offered).map(({ specimen }) => specimen);

/** The metrics that any drawing can be given. The others come with a file. */
export const OFFERED_METRICS: MetricKind[] = offered.map(({ kind }) => kind);

export const specimenOf = (kind: MetricKind): MetricSpec =>
  offered.find((metric) => metric.kind === kind) ?? { kind: "euclidean" };

/** Whether the coordinates mean nothing under another metric. A change of metric then uses the drawn positions. */
export const hasOwnLayout = (metric: MetricSpec): boolean => ["matrix", "globe"].includes(traitsOf(metric).placement);

/** Where the middle of a drawing lands on the globe, and how many degrees it spans at most: the Old World. */
const ON_GLOBE = { centre: [20, 12] as XY, span: 120 };

/** How to lay the points on the globe. Valid degrees stay as they are. Round numbers keep the conversion reversible. */
export function planeOf(points: XY[]): Plane {
  const areDegrees = points.every(([longitude, latitude]) => Math.abs(longitude) <= 180 && Math.abs(latitude) <= 90);
  if (areDegrees) return [...ON_GLOBE.centre, 1];
  const [x, y, width, height] = boxAround(points);
  const size = Math.max(width, height);
  const grain = Math.floor(Math.log10(size)) - 2;
  return [roundedTo(x, grain), roundedTo(y, grain), Number((ON_GLOBE.span / size).toPrecision(2))];
}

/** Rounds to a whole multiple of a power of ten. */
const roundedTo = (value: number, power: number): number => Number(`${Math.round(value / 10 ** power)}e${power}`);

/** Digits of a degree below this power of ten are only rounding error. */
const FINEST_DEGREE = -12;

export function ontoGlobe([x, y, degrees]: Plane, [u, v]: XY): XY {
  const [longitude, latitude] = ON_GLOBE.centre;
  return [
    roundedTo((u - x) * degrees + longitude, FINEST_DEGREE),
    roundedTo((v - y) * degrees + latitude, FINEST_DEGREE),
  ];
}

export function offGlobe([x, y, degrees]: Plane, [longitude, latitude]: XY): XY {
  const grain = FINEST_DEGREE + 2 - Math.floor(Math.log10(degrees));
  const [east, north] = [longitude - ON_GLOBE.centre[0], latitude - ON_GLOBE.centre[1]];
  return [roundedTo(east / degrees + x, grain), roundedTo(north / degrees + y, grain)];
}

/** The same metric with no walls, and with every bridge open. */
export function cleared(metric: MetricSpec): MetricSpec {
  if (metric.kind === "walls") return { ...metric, walls: [] };
  return metric.kind === "streets" ? { ...metric, closed: [] } : metric;
}

export function withWall(scene: Scene, from: XY, to: XY): Scene {
  const { metric } = scene.problem;
  if (metric.kind !== "walls") return scene;
  return withProblem(scene, { metric: { ...metric, walls: [...metric.walls, [...from, ...to]] } });
}

export function withoutWalls(scene: Scene, gone: (from: XY, to: XY, index: number) => boolean): Scene {
  const { metric } = scene.problem;
  if (metric.kind !== "walls") return scene;
  const walls = metric.walls.filter(([x, y, u, v], index) => !gone([x, y], [u, v], index));
  return walls.length === metric.walls.length ? scene : withProblem(scene, { metric: { ...metric, walls } });
}

export function withBridgeToggled(scene: Scene, bridge: number): Scene {
  const { metric } = scene.problem;
  if (metric.kind !== "streets") return scene;
  const others = metric.closed.filter((other) => other !== bridge);
  const closed = others.length < metric.closed.length ? others : [...others, bridge].sort((a, b) => a - b);
  return withProblem(scene, { metric: { ...metric, closed } });
}
