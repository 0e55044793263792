// What several experiments draw or pick.

import type { Hierarchy } from "../../../pkg/portal_routes.js";
import { nearest } from "../../render/motion.ts";
import { lines, marks, type Paint, type Shape } from "../../render/shapes.ts";
import type { XY } from "../../solver/run.ts";
import type { Context } from "../parts/context.ts";
import { type Carving, clusterAt, outlineOf } from "../parts/regions.ts";
import { dotSize, placesOf, routeWidth, trail } from "../parts/routes.ts";
import type { Knobs } from "./knobs.ts";

export const nearestPoint = (points: XY[], at: XY): number => nearest(points, at, Infinity) ?? 0;

/** The customer nearest to the points' centroid, or the depot if there are no customers. */
export function centralPoint(points: XY[]): number {
  const mean = (axis: 0 | 1) => points.reduce((sum, at) => sum + at[axis], 0) / points.length;
  return points.length > 1 ? 1 + nearestPoint(points.slice(1), [mean(0), mean(1)]) : 0;
}

/** A knob that names a point, unless that point has been deleted. */
export const pointOr = (points: XY[], knob: number | undefined, otherwise: () => number): number =>
  knob !== undefined && knob < points.length ? knob : otherwise();

export const walks = (context: Context, all: number[][], paint: Paint): Shape =>
  lines(
    all.map((walk) => trail(context, walk)),
    { ...paint, width: routeWidth(context) * (paint.width ?? 1) },
  );

export const rings = (context: Context, points: number[], stroke: string): Shape =>
  marks("dot", placesOf(context, points), dotSize(context) + 5, { stroke, width: 2 });

export const diamonds = (context: Context, points: number[], stroke: string): Shape =>
  marks("diamond", placesOf(context, points), Math.max(5, dotSize(context) * 2.1), {
    fill: context.palette.paper,
    stroke,
    width: 2,
  });

export const levelOf = (hierarchy: Hierarchy, cluster: number): number => hierarchy.clusters[cluster]?.level ?? 0;

export const clustersOn = ({ hierarchy }: Carving, level: number): number[] =>
  outlineOf(hierarchy).byLevel[level] ?? [];

/** A knob that names a cluster, unless an edit has taken that cluster away. */
export const clusterIn = (hierarchy: Hierarchy, { cluster }: Knobs): number | undefined =>
  cluster !== undefined && cluster < hierarchy.clusters.length ? cluster : undefined;

/** The next cluster, level by level, that has several points and differs from its parent. */
export function nextCluster({ hierarchy: { clusters } }: Carving, after: number): number {
  const ids = [...clusters.entries()].flatMap(([id, { members, parent }]) =>
    members.length > 1 && members.length !== clusters[parent ?? -1]?.members.length ? id : [],
  );
  return ids.find((id) => id > after) ?? ids[0] ?? 0;
}

/** A press between the points picks the cluster there, on the level of the present one. */
export function grabCluster(carving: Carving, present: number, point: number | null): ((at: XY) => Knobs) | null {
  const level = levelOf(carving.hierarchy, present);
  return point === null ? (at) => ({ cluster: clusterAt(carving, level, at) ?? present }) : null;
}

export const anotherClustering = ({ hierarchy }: Carving): Knobs => ({
  clustering: (hierarchy.index + 1) % 2 ** 16,
  cluster: undefined,
});
