// Clusters as tinted regions, and the facts about a hierarchy that pictures and panels share.

import type { Cluster, Hierarchy } from "../../../pkg/portal_routes.js";
import { area, marks, type Shape } from "../../render/shapes.ts";
import { item, least, type Rings, type XY } from "../../solver/run.ts";
import type { Context } from "./context.ts";
import { depot, dotSize, dots, onGraph, placesOf } from "./routes.ts";

export interface Outline {
  /** The ids on each level. */
  byLevel: number[][];
  /** The levels on which some cluster was split off, from the top. */
  splits: number[];
  /** Each cluster's place in the palette. An only child keeps its parent's. */
  hues: number[];
}

/** The borders of more regions than this would hide the points. */
const CROWDED = 120;

const outlines = new WeakMap<Hierarchy, Outline>();

export function outlineOf(hierarchy: Hierarchy): Outline {
  const known = outlines.get(hierarchy);
  if (known) return known;
  const byLevel: number[][] = [];
  const hues = [0];
  let next = 0;
  hierarchy.clusters.forEach(({ level, children }, id) => {
    byLevel[level] ??= [];
    byLevel[level].push(id);
    for (const child of children) hues[child] = children.length > 1 ? next++ : item(hues, id);
  });
  const splits = byLevel.flatMap((ids, level) =>
    level > 0 && ids.length > item(byLevel, level - 1).length ? level : [],
  );
  const outline = { byLevel, splits, hues };
  outlines.set(hierarchy, outline);
  return outline;
}

/** The clusters of the highest level that has borders. */
export const topClusters = (hierarchy: Hierarchy): number[] =>
  outlineOf(hierarchy).byLevel[outlineOf(hierarchy).splits[0] ?? -1] ?? [];

/** The cluster with the most customers on the highest level that has borders. The choice does not depend on M. */
export function largestCluster(hierarchy: Hierarchy): number | undefined {
  return least(topClusters(hierarchy), (id) => -clusterOf(hierarchy, id).members.filter(Boolean).length);
}

export const clusterOf = (hierarchy: Hierarchy, id: number): Cluster => item(hierarchy.clusters, id);

export const clusterColour = ({ palette }: Pick<Context, "palette">, hierarchy: Hierarchy, id: number): string =>
  item(palette.clusters, item(outlineOf(hierarchy).hues, id) % palette.clusters.length);

/** A hierarchy with its regions. A level of too many clusters has none. */
export interface Carving {
  hierarchy: Hierarchy;
  regions: Rings[];
}

export function tinted(context: Context, { hierarchy, regions }: Carving, ids: number[], strength = 1): Shape[] {
  return ids.flatMap((id) => {
    const rings = regions[id];
    if (!rings?.length) return [];
    const colour = clusterColour(context, hierarchy, id);
    const fill = area(rings, { fill: colour, alpha: context.palette.tint * strength * (onGraph(context) ? 1.8 : 1) });
    return ids.length > CROWDED || onGraph(context)
      ? fill
      : [fill, area(rings, { stroke: colour, width: 1, alpha: 0.7 * strength })];
  });
}

/** The borders of the levels above `level`, heavier the higher they are. */
export function borders(context: Context, { hierarchy, regions }: Carving, level: number): Shape[] {
  const { byLevel, splits } = outlineOf(hierarchy);
  return splits
    .filter((above) => above < level && item(byLevel, above).length <= CROWDED && !onGraph(context))
    .slice(0, 3)
    .map((above, depth) => {
      const rings = item(byLevel, above).flatMap((id) => regions[id] ?? []);
      return area(rings, { stroke: context.palette.muted, width: depth === 0 ? 1.4 : 1, alpha: 0.6 / (depth + 1) });
    });
}

/** The sites of the given clusters, each in its cluster's colour. */
export function members(context: Context, hierarchy: Hierarchy, ids: number[], size = dotSize(context)): Shape[] {
  const groups = byColour(context, hierarchy, ids, (id) => clusterOf(hierarchy, id).members);
  return [...groups.map(([colour, at]) => dots(context, at, colour, size)), ...depot(context)];
}

/** Gathers points by their cluster's colour, so that thousands are drawn in a few strokes. */
export function byColour(context: Context, hierarchy: Hierarchy, ids: number[], pick: (id: number) => number[]) {
  const groups = new Map<string, XY[]>(context.palette.clusters.map((colour) => [colour, []]));
  for (const id of ids) {
    const group = groups.get(clusterColour(context, hierarchy, id));
    for (const place of placesOf(context, pick(id))) group?.push(place);
  }
  return [...groups];
}

export function spotlight(context: Context, { hierarchy, regions }: Carving, id: number | null | undefined): Shape[] {
  const cluster = hierarchy.clusters[id ?? -1];
  if (!cluster) return [];
  const { accent } = context.palette;
  const rings = regions[id ?? -1];
  if (!rings?.length || cluster.members.length === 1) {
    return [marks("dot", placesOf(context, cluster.members), dotSize(context) + 6, { stroke: accent, width: 2 })];
  }
  if (onGraph(context)) return [area(rings, { fill: accent, alpha: 0.3 })];
  return [area(rings, { fill: accent, alpha: 0.06 }), area(rings, { stroke: accent, width: 2.2 })];
}

/** The cluster of `level` whose region holds the place. */
export function clusterAt({ hierarchy, regions }: Carving, level: number, [x, y]: XY): number | null {
  const holds = (rings: Rings): boolean => {
    let inside = false;
    for (const ring of rings) {
      ring.forEach(([ax, ay], i) => {
        const [bx, by] = item(ring, (i + 1) % ring.length);
        if (ay > y !== by > y && x < ax + ((y - ay) / (by - ay)) * (bx - ax)) inside = !inside;
      });
    }
    return inside;
  };
  return outlineOf(hierarchy).byLevel[level]?.find((id) => holds(regions[id] ?? [])) ?? null;
}
