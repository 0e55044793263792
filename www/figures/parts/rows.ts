// A row of a cluster's table as a picture: its paths, and the lettered portals at which they end.

import type { Cell, RowDetail } from "../../../pkg/portal_routes.js";
import { type Box, boxAround } from "../../render/camera.ts";
import { distance, partOf } from "../../render/motion.ts";
import { area, lines, marks, type Paint, type Shape } from "../../render/shapes.ts";
import { closed } from "../../solver/edges.ts";
import type { Example } from "../../solver/gluing.ts";
import { item, type Run, type XY } from "../../solver/run.ts";
import type { Solve } from "../../solver/solve.ts";
import { t } from "../../text/index.ts";
import type { Context } from "./context.ts";
import { clusterOf } from "./regions.ts";
import { LABEL_LIMIT, label, placesOf, trail } from "./routes.ts";

const MOST_DEMANDS = 12;

export type Clustered = Run & Required<Pick<Run, "plan" | "rounded" | "nets" | "hierarchy" | "portals">>;

export const isClustered = (run: Run | null): run is Clustered => Boolean(run?.hierarchy && run.portals);

/** The depot, which is a portal of every cluster, is left out. */
export const portalsOf = ({ portals }: Clustered, cluster: number): number[] =>
  portals.ofCluster[cluster]?.filter(Boolean) ?? [];

export const customersOf = ({ hierarchy }: Clustered, cluster: number): number[] =>
  clusterOf(hierarchy, cluster).members.filter(Boolean);

/** Capitals for a cluster's own portals, and small letters for those that only its children have. */
export function lettersOf(run: Clustered, cluster: number): Map<number, string> {
  const own = portalsOf(run, cluster);
  const isOwn = new Set(own);
  const inner = clusterOf(run.hierarchy, cluster).children.flatMap((child) => portalsOf(run, child));
  const lettered = (points: number[], first: number) =>
    points.map((point, i): [number, string] => [
      point,
      String.fromCharCode(first + (i % 26)) + (Math.floor(i / 26) || ""),
    ]);
  return new Map([
    ...lettered(own, 65),
    ...lettered(
      inner.filter((point) => !isOwn.has(point)),
      97,
    ),
  ]);
}

/** The box around a cluster's points. A single point gets a fifth of the map's width. */
export function clusterBox(run: Clustered, cluster: number, margin = 1.35): Box {
  const { members } = clusterOf(run.hierarchy, cluster);
  const [x, y, width, height] = boxAround(members.map((point) => item(run.points, point)));
  const least = members.length > 1 ? 0 : boxAround(run.points)[2] / 5;
  return least > 0 ? [x, y, least, least] : [x, y, width * margin, height * margin];
}

export const walksOf = ({ paths, finished }: RowDetail): number[][] => [...paths, ...finished.map(closed)];

/** An edge to the depot is cut to the length `stub` and ends in a small square, since the depot may be out of view. */
export function walkLines(context: Context, walks: number[][], paint: Paint, stub = Infinity): Shape[] {
  const ends: XY[] = [];
  const edge = (from: number, to: number): XY[] => {
    if (from !== 0 && to !== 0) return trail(context, [from, to]);
    const whole = trail(context, [from + to, 0]);
    const shown = partOf(whole, stub / distance(item(context.points, from + to), item(context.points, 0)) || 1);
    if (shown !== whole) ends.push(...shown.slice(-1));
    return shown;
  };
  const all = walks.flatMap((walk) =>
    walk.slice(1).flatMap((to, i) => (to === walk[i] ? [] : [edge(item(walk, i), to)])),
  );
  return [lines(all, paint), marks("square", ends, 4, { fill: context.palette.ink, alpha: paint.alpha })];
}

/** A cluster's customers, with diamonds on its portals. Those at which the row's segments end are filled. */
export function portalsAndPoints(
  context: Context,
  run: Clustered,
  cluster: number,
  row: RowDetail | undefined,
  size: number,
): Shape[] {
  const { accent, ink, paper } = context.palette;
  const ends = row?.paths.flatMap((path) => [...path.slice(0, 1), ...path.slice(-1)]).filter(Boolean) ?? [];
  return [
    marks("diamond", placesOf(context, portalsOf(run, cluster)), size * 2.2, {
      fill: paper,
      stroke: accent,
      width: size / 2.6,
    }),
    marks("diamond", placesOf(context, ends), size * 2.2, { fill: accent }),
    marks("dot", placesOf(context, customersOf(run, cluster)), size * 0.8, {
      fill: ink,
      stroke: paper,
      width: size / 4,
    }),
  ];
}

export function letterLabels(context: Context, letters: Map<number, string>, points: number[]): Shape[] {
  if (points.length > LABEL_LIMIT) return [];
  const { accent, paper } = context.palette;
  const paint = { size: 16, bold: true, fill: accent, stroke: paper, width: 4 };
  return points.map((point) => ({
    kind: "label",
    at: item(context.points, point),
    text: letters.get(point) ?? "",
    offset: [15, -15],
    ...paint,
  }));
}

/** Labels the demands other than 1. Without them, a row's load would not match the number of dots that it serves. */
export function demandLabels(context: Context, run: Clustered, cluster: number): Shape[] {
  const { sites, demands } = run.rounded;
  const own = customersOf(run, cluster);
  return (own.length > MOST_DEMANDS ? [] : own).flatMap((site) => {
    const demand = item(demands, sites.indexOf(site));
    return demand === 1 ? [] : label(context, item(context.points, site), t.picture.demand(demand), [0, 19]);
  });
}

/** An example from a small complete table. It comes from inside the given cluster if possible, or else from any. */
export async function exampleFor(solve: Solve, cluster: number | null): Promise<Example | null> {
  const own = cluster === null ? null : (await solve.ask("example", cluster)).example;
  return own ?? (await solve.ask("example", 0)).example;
}

/** A row of `cluster`, or of one of its children, as a sentence in the cluster's letters. */
export function wordedRow(run: Clustered, cluster: number, { segments }: Cell, detail: RowDetail | undefined): string {
  const letters = lettersOf(run, cluster);
  const name = (point: number) => (point === 0 ? null : (letters.get(point) ?? String(point)));
  const named = segments.map((segment) => ({ ends: [name(segment.in), name(segment.out)].sort(), load: segment.load }));
  return t.picture.row(named, detail?.finished.length ?? 0);
}

/** A card around one copy of a cluster. */
export function tileCard({ palette }: Context, [x, y, width, height]: Box, isLit: boolean): Shape[] {
  const [across, up] = [Math.max(width, height) / 2, height / 2];
  const ring: XY[] = [
    [x - across, y - up],
    [x + across, y - up],
    [x + across, y + up],
    [x - across, y + up],
  ];
  const colour = isLit ? palette.accent : palette.faint;
  return [
    area([ring], { fill: colour, alpha: isLit ? 0.07 : 0.15 }),
    area([ring], { stroke: colour, width: isLit ? 2 : 1 }),
  ];
}
