// The pieces that several chapters draw: points, edges and routes.

import { traitsOf } from "../solver/catalogue.ts";
import { closed, edgeKey, edgesOf } from "../solver/edges.ts";
import { item, type Rings, type Routes, type XY } from "../solver/run.ts";
import { between, clamp, ease } from "./motion.ts";
import { seriesColour } from "./palette.ts";
import { area, faded, lines, marks, type Paint, type Shape } from "./shapes.ts";
import type { Stage } from "./stage.ts";

/** With more points than this, numbers beside them would hide the picture. */
export const LABEL_LIMIT = 80;

const FEW_ROUTES = 14;

export const dotSize = ({ points }: Stage): number => clamp(42 / Math.sqrt(points.length), 1.2, 4.6);

export const routeWidth = ({ points }: Stage): number => clamp(30 / Math.sqrt(points.length), 1, 2.6);

/** On a graph, balls and regions hug the streets, and their outlines would be a tangle. */
export const onGraph = ({ problem }: Stage): boolean => traitsOf(problem.metric).placement === "graph";

export const placesOf = (stage: Stage, points: number[]): XY[] => points.map((point) => item(stage.points, point));

export function label({ palette }: Stage, at: XY, text: string, offset: XY = [0, -13], fill = palette.muted): Shape {
  return { kind: "label", at, text, offset, size: 11.5, fill, stroke: palette.paper, width: 3 };
}

export const penMarks = ({ palette }: Stage, strokes: XY[][]): Shape =>
  lines(strokes, { stroke: palette.danger, width: 3 });

export function depot(stage: Stage): Shape[] {
  const { ink, paper } = stage.palette;
  const at = stage.points.slice(0, 1);
  return [marks("square", at, 8, { fill: ink, stroke: paper, width: 2 }), marks("square", at, 2.6, { fill: paper })];
}

/** It is a portal of every cluster. This goes under its square. */
export const depotAsPortal = ({ points, palette }: Stage, grown = 1): Shape =>
  marks("diamond", points.slice(0, 1), 20 * grown, { fill: palette.paper, stroke: palette.ink, width: 1.6 });

export function dots(stage: Stage, at: XY[], fill: string, size: number | number[] = dotSize(stage)): Shape {
  return marks(
    "dot",
    at,
    size,
    stage.points.length > 400 ? { fill } : { fill, stroke: stage.palette.paper, width: 1.2 },
  );
}

/** The radius of each point's dot, larger for a larger demand. */
export function demandSizes(stage: Stage): number[] {
  const { demands } = stage.problem;
  const mean = demands.reduce((sum, demand) => sum + demand, 0) / (demands.length - 1) || 1;
  const size = dotSize(stage);
  return stage.points.map((_, point) => size * clamp(Math.sqrt((demands[point] ?? mean) / mean), 0.7, 1.6));
}

export function customers(stage: Stage, fill = stage.palette.ink): Shape[] {
  return [dots(stage, stage.points.slice(1), fill, demandSizes(stage).slice(1)), ...depot(stage)];
}

/** The points that are left after rounding. */
export function sites(stage: Stage, fill = stage.palette.ink): Shape[] {
  return [dots(stage, placesOf(stage, stage.run.rounded?.sites.slice(1) ?? []), fill), ...depot(stage)];
}

/** A walk as a polyline, each edge in its true shape. */
export function trail({ run, points }: Stage, walk: number[]): XY[] {
  const line: XY[] = [];
  walk.forEach((point, i) => {
    const corners = i > 0 && run.details.corners(item(walk, i - 1), point);
    if (corners) line.push(...corners);
    line.push(item(points, point));
  });
  return line;
}

/** A colour for each route, dealt out around the depot so that neighbours differ. */
export function routeColours({ run: { points }, palette }: Pick<Stage, "run" | "palette">, all: Routes): string[] {
  const [depotX, depotY] = item(points, 0);
  const bearings = all.map((route, index) => {
    const sum = (axis: 0 | 1, origin: number) =>
      route.reduce((total, at) => total + item(points, at)[axis] - origin, 0);
    return { index, angle: Math.atan2(sum(1, depotY), sum(0, depotX)) };
  });
  const colours: string[] = [];
  bearings.sort((a, b) => a.angle - b.angle);
  for (const [rank, { index }] of bearings.entries()) {
    // The last route is the first one's neighbour.
    const wraps = rank > 0 && rank === all.length - 1 && rank % palette.series.length === 0;
    colours[index] = seriesColour(palette, wraps ? 3 : rank);
  }
  return colours;
}

export function routeLines(stage: Stage, all: Routes, colours = routeColours(stage, all)): Shape[] {
  return all.flatMap((route, index) => {
    const parts = [[0, ...route.slice(0, 1)], route, [...route.slice(-1), 0]];
    const [out, middle, back] = parts.map((walk) => inLane(stage, trail(stage, walk), index, all.length)) as [
      XY[],
      XY[],
      XY[],
    ];
    return routeLine(stage, [out, middle, back], item(colours, index), all.length);
  });
}

/** One of `count` routes. Among many, the edges to the depot would bury the rest, so they fade. */
export function routeLine(
  stage: Stage,
  [out, middle, back]: [XY[], XY[], XY[]],
  stroke: string,
  count: number,
): Shape[] {
  const width = routeWidth(stage);
  if (count <= FEW_ROUTES) return [lines([out.concat(middle.slice(1), back.slice(1))], { stroke, width })];
  const spokes = { stroke, width: Math.max(1, width * 0.7), alpha: Math.max(0.12, FEW_ROUTES / count) };
  return [lines([out, back], spokes), lines([middle], { stroke, width })];
}

/** Where routes share streets, each keeps a few pixels to its own side, so that none is hidden. */
function inLane(stage: Stage, line: XY[], index: number, count: number): XY[] {
  if (!traitsOf(stage.problem.metric).sharedWays) return line;
  const lanes = Math.min(count, 4);
  const shift = (((index % lanes) - (lanes - 1) / 2) * routeWidth(stage) * stage.weight) / stage.scale;
  return line.map(([x, y]) => [x + shift, y + shift]);
}

/** Routes, and each customer in its route's colour. */
export function routes(stage: Stage, all: Routes, colours = routeColours(stage, all)): Shape[] {
  return [...routeLines(stage, all, colours), ...servedCustomers(stage, all, colours)];
}

export function servedCustomers(stage: Stage, all: Routes, colours: string[]): Shape[] {
  const sizes = demandSizes(stage);
  const colourOf = stage.points.map(() => stage.palette.ink);
  all.forEach((route, index) => {
    for (const customer of route) colourOf[customer] = item(colours, index);
  });
  const groups = [stage.palette.ink, ...stage.palette.series].map((colour) => {
    const own = colourOf.flatMap((other, point) => (point > 0 && other === colour ? point : []));
    const ownSizes = own.map((point) => item(sizes, point));
    return dots(stage, placesOf(stage, own), colour, ownSizes);
  });
  return [...groups, ...depot(stage)];
}

/** One set of routes giving way to another, with the new edges lit as they arrive. */
export function changingRoutes(stage: Stage, before: Routes, after: Routes, time: number): Shape[] {
  if (time >= 1) return routes(stage, after);
  const edges = (all: Routes) => all.flatMap((route) => edgesOf(closed(route)));
  const old = new Set(edges(before).map(([a, b]) => edgeKey(a, b)));
  const added = edges(after).flatMap(([a, b]) => (old.has(edgeKey(a, b)) ? [] : [trail(stage, [a, b])]));
  const glow = { stroke: stage.palette.accent, width: routeWidth(stage) * 4, alpha: 0.22 * Math.sin(Math.PI * time) };
  const nearer = time < 0.5 ? before : after;
  return [
    lines(added, glow),
    ...faded(routeLines(stage, before), ease(2 - 2 * time)),
    ...faded(routeLines(stage, after), ease(2 * time)),
    ...servedCustomers(stage, nearer, routeColours(stage, nearer)),
  ];
}

/** A ball on its way to full size. Only a norm's balls are scaled copies of each other; the rest fade in. */
export function growingBall(stage: Stage, ball: Rings, centre: number, time: number, paint: Paint): Shape[] {
  if (time <= 0) return [];
  if (onGraph(stage) && !paint.fill)
    return paint.dash ? faded([area(ball, { fill: paint.stroke, alpha: 0.16 })], ease(time)) : [];
  if (time >= 1 || !traitsOf(stage.problem.metric).similarBalls) return faded([area(ball, paint)], ease(time));
  const from = item(stage.points, centre);
  const scaled = ball.map((ring) => ring.map((corner) => between(from, corner, ease(time))));
  return [area(scaled, paint)];
}
