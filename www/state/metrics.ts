// Changing the metric of the scene on screen, and editing its walls and bridges.

import type { MetricSpec } from "../../pkg/portal_routes.js";
import { boxAround } from "../draw/camera.ts";
import { metrics, traitsOf } from "../solver/catalogue.ts";
import type { Scene, XY } from "../solver/run.ts";
import { withProblem } from "./scene.ts";

export type MetricKind = MetricSpec["kind"];

const offered = metrics.filter(({ traits }) => traits.offered).map(({ specimen }) => specimen);

/** The metrics that any drawing can be given. The others come with a file. */
export const OFFERED_METRICS: MetricKind[] = offered.map(({ kind }) => kind);

export const specimenOf = (kind: MetricKind): MetricSpec =>
  offered.find((metric) => metric.kind === kind) ?? { kind: "euclidean" };

/** Whether the coordinates mean nothing under another metric, so that the points take their drawn places along. */
export const hasOwnLayout = (metric: MetricSpec): boolean => ["matrix", "globe"].includes(traitsOf(metric).placement);

/** Points that are no longitudes and latitudes come to the globe spread over the Old World. */
export function withMetric(scene: Scene, metric: MetricSpec, points: XY[]): Scene {
  const [x, y, width, height] = boxAround(points);
  const size = Math.max(width, height);
  const areDegrees = points.every(([longitude, latitude]) => Math.abs(longitude) <= 180 && Math.abs(latitude) <= 90);
  const tidy = (value: number): number => Number(value.toPrecision(4));
  const toDegrees = ([u, v]: XY): XY => [tidy(((u - x) / size) * 140 + 20), tidy(((v - y) / size) * 110 + 12)];
  const isGlobe = traitsOf(metric).placement === "globe";
  return withProblem(scene, { metric, points: isGlobe && !areDegrees ? points.map(toDegrees) : points });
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
