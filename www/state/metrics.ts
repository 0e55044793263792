// Changing the metric of the scene on screen, and editing its walls and bridges.

import type { MetricSpec } from "../../pkg/portal_routes.js";
import { boxAround } from "../draw/camera.ts";
import { clamp } from "../draw/motion.ts";
import type { Scene, XY } from "../solver/run.ts";
import { withProblem } from "./scene.ts";

export type MetricKind = MetricSpec["kind"];

/** The metrics that any drawing can be given. The others come with a file. */
export const OFFERED_METRICS = [
  "euclidean",
  "manhattan",
  "chebyshev",
  "snowflake",
  "walls",
  "streets",
  "sierpinski",
  "greatCircle",
] as const;

export const MAX_WALLS = 100;

const tidy = (value: number): number => Number(value.toPrecision(4));

export type OfferedMetric = (typeof OFFERED_METRICS)[number];

/** Whether the coordinates mean nothing under another metric, so that the points take their drawn places along. */
export const hasOwnLayout = ({ kind }: MetricSpec): boolean => ["matrix", "geo", "greatCircle"].includes(kind);

export function withMetric(scene: Scene, kind: OfferedMetric, points = scene.problem.points): Scene {
  const [x, y, width, height] = boxAround(points);
  const size = Math.max(width, height);
  const block = tidy(size / 18);
  const blocks = (length: number) => clamp(Math.ceil(length / block), 3, 40);
  const side = tidy(size * 1.2);
  const metrics: Record<typeof kind, MetricSpec> = {
    euclidean: { kind: "euclidean" },
    manhattan: { kind: "manhattan" },
    chebyshev: { kind: "chebyshev" },
    snowflake: { kind: "snowflake", alpha: 0.6 },
    walls: { kind: "walls", thickness: tidy(size * 0.014), walls: [] },
    streets: {
      kind: "streets",
      origin: [x - width / 2, y - height / 2],
      block,
      columns: blocks(width),
      rows: blocks(height),
      closed: [],
    },
    sierpinski: { kind: "sierpinski", origin: [x - side / 2, y - side * 0.4], side, depth: 4 },
    greatCircle: { kind: "greatCircle" },
  };
  const areDegrees = points.every(([longitude, latitude]) => Math.abs(longitude) <= 180 && Math.abs(latitude) <= 90);
  const toDegrees = ([u, v]: XY): XY => [tidy(((u - x) / size) * 140 + 20), tidy(((v - y) / size) * 110 + 12)];
  return withProblem(scene, {
    metric: metrics[kind],
    points: kind === "greatCircle" && !areDegrees ? points.map(toDegrees) : points,
  });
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
