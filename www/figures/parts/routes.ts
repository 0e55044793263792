// The pieces that several figures draw: points, edges and routes.

import { between, clamp, ease } from "../../render/motion.ts";
import { seriesColour } from "../../render/palette.ts";
import type { Layer } from "../../render/shapes.ts";
import { area, faded, lines, marks, onLayer, type Paint, type Shape } from "../../render/shapes.ts";
import { traitsOf } from "../../solver/catalogue.ts";
import { closed, edgeKey, edgesOf } from "../../solver/edges.ts";
import { item, type Rings, type Routes, type XY } from "../../solver/run.ts";
import type { Context } from "./context.ts";
import { showsRoute } from "./context.ts";

/** With more points than this, numbers beside them would hide the picture. */
export const LABEL_LIMIT = 80;

/** More balls than this are a blur, and slow to draw. */
export const BALL_LIMIT = 450;

const FEW_ROUTES = 14;

export const dotSize = ({ points }: Context): number => clamp(42 / Math.sqrt(points.length), 1.2, 4.6);

export const routeWidth = ({ points }: Context): number => clamp(30 / Math.sqrt(points.length), 1, 2.6);

/** On a graph, balls and regions hug the streets, and their outlines would be a tangle. */
export const onGraph = ({ problem }: Context): boolean => traitsOf(problem.metric).placement === "graph";

export const placesOf = (context: Context, points: number[]): XY[] =>
  points.map((point) => item(context.points, point));

export function label({ palette }: Context, at: XY, text: string, offset: XY = [0, -13], fill = palette.muted): Shape {
  return { kind: "label", at, text, offset, size: 11.5, fill, stroke: palette.paper, width: 3 };
}

export const penMarks = ({ palette }: Context, strokes: XY[][]): Shape =>
  lines(strokes, { stroke: palette.danger, width: 3 });

export function depot(context: Context): Shape[] {
  const { ink, paper } = context.palette;
  const at = context.points.slice(0, 1);
  return [marks("square", at, 8, { fill: ink, stroke: paper, width: 2 }), marks("square", at, 2.6, { fill: paper })];
}

/** The depot is a portal of every cluster. Draw this diamond under its square. */
export const depotAsPortal = ({ points, palette }: Context, grown = 1): Shape =>
  marks("diamond", points.slice(0, 1), 20 * grown, { fill: palette.paper, stroke: palette.ink, width: 1.6 });

export function dots(context: Context, at: XY[], fill: string, size: number | number[] = dotSize(context)): Shape {
  return marks(
    "dot",
    at,
    size,
    context.points.length > 400 ? { fill } : { fill, stroke: context.palette.paper, width: 1.2 },
  );
}

/** The radius of each point's dot, larger for a larger demand. */
export function demandSizes(context: Context): number[] {
  const { demands } = context.problem;
  const mean = demands.reduce((sum, demand) => sum + demand, 0) / (demands.length - 1) || 1;
  const size = dotSize(context);
  return context.points.map((_, point) => size * clamp(Math.sqrt((demands[point] ?? mean) / mean), 0.7, 1.6));
}

export function customers(context: Context, fill = context.palette.ink): Shape[] {
  return [dots(context, context.points.slice(1), fill, demandSizes(context).slice(1)), ...depot(context)];
}

/** The points that are left after rounding. */
export function sites(context: Context, fill = context.palette.ink): Shape[] {
  return [dots(context, placesOf(context, context.run.rounded?.sites.slice(1) ?? []), fill), ...depot(context)];
}

/** A walk as a polyline, each edge in its true shape. */
export function trail({ run, points }: Context, walk: number[]): XY[] {
  const line: XY[] = [];
  walk.forEach((point, i) => {
    const corners = i > 0 && run.bends.corners(item(walk, i - 1), point);
    if (corners) line.push(...corners);
    line.push(item(points, point));
  });
  return line;
}

/** A colour for each route, dealt out around the depot so that neighbours differ. */
export function routeColours({ run: { points }, palette }: Pick<Context, "run" | "palette">, all: Routes): string[] {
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

export function routeLines(context: Context, all: Routes, colours = routeColours(context, all)): Shape[] {
  return all.flatMap((route, index) => {
    if (!showsRoute(context, index)) return [];
    const parts = [[0, ...route.slice(0, 1)], route, [...route.slice(-1), 0]];
    const [out, middle, back] = parts.map((walk) => inLane(context, trail(context, walk), index, all.length)) as [
      XY[],
      XY[],
      XY[],
    ];
    return routeLine(context, [out, middle, back], item(colours, index), all.length);
  });
}

/** Draws one of `count` routes. Among many routes, the edges to the depot would hide the rest, so they are faint. */
export function routeLine(
  context: Context,
  [out, middle, back]: [XY[], XY[], XY[]],
  stroke: string,
  count: number,
): Shape[] {
  const width = routeWidth(context);
  if (count <= FEW_ROUTES) return [lines([out.concat(middle.slice(1), back.slice(1))], { stroke, width })];
  const spokes = { stroke, width: Math.max(1, width * 0.7), alpha: Math.max(0.12, FEW_ROUTES / count) };
  return [lines([out, back], spokes), lines([middle], { stroke, width })];
}

/** Where routes share streets, each keeps a few pixels to its own side, so that none is hidden. */
function inLane(context: Context, line: XY[], index: number, count: number): XY[] {
  if (!traitsOf(context.problem.metric).sharedWays) return line;
  const lanes = Math.min(count, 4);
  const shift = (((index % lanes) - (lanes - 1) / 2) * routeWidth(context) * context.weight) / context.scale;
  return line.map(([x, y]) => [x + shift, y + shift]);
}

/** Routes, and each customer in its route's colour. */
export function routes(context: Context, all: Routes, colours = routeColours(context, all)): Shape[] {
  return [...routeLines(context, all, colours), ...servedCustomers(context, all, colours)];
}

export function servedCustomers(context: Context, all: Routes, colours: string[]): Shape[] {
  const sizes = demandSizes(context);
  const colourOf = context.points.map(() => context.palette.ink);
  all.forEach((route, index) => {
    if (showsRoute(context, index)) for (const customer of route) colourOf[customer] = item(colours, index);
  });
  const groups = [context.palette.ink, ...context.palette.series].map((colour) => {
    const own = colourOf.flatMap((other, point) => (point > 0 && other === colour ? point : []));
    const ownSizes = own.map((point) => item(sizes, point));
    return dots(context, placesOf(context, own), colour, ownSizes);
  });
  return [...groups, ...depot(context)];
}

/** One set of routes giving way to another, with the new edges lit as they arrive. */
export function changingRoutes(context: Context, before: Routes, after: Routes, time: number): Shape[] {
  if (time >= 1) return routes(context, after);
  const edges = (all: Routes) => all.flatMap((route) => edgesOf(closed(route)));
  const old = new Set(edges(before).map(([a, b]) => edgeKey(a, b)));
  const added = edges(after.filter((_, index) => showsRoute(context, index))).flatMap(([a, b]) =>
    old.has(edgeKey(a, b)) ? [] : [trail(context, [a, b])],
  );
  const glow = {
    stroke: context.palette.accent,
    width: routeWidth(context) * 4,
    alpha: 0.22 * Math.sin(Math.PI * time),
  };
  const nearer = time < 0.5 ? before : after;
  return [
    lines(added, glow),
    ...faded(routeLines(context, before), ease(2 - 2 * time)),
    ...faded(routeLines(context, after), ease(2 * time)),
    ...servedCustomers(context, nearer, routeColours(context, nearer)),
  ];
}

/** A ball on its way to full size. Only a norm's balls are scaled copies of each other; the rest fade in. */
export function growingBall(context: Context, ball: Rings, centre: number, time: number, paint: Paint): Shape[] {
  const own: Paint & { layer: Layer } = { ...paint, layer: "balls" };
  if (time <= 0) return [];
  if (onGraph(context) && !paint.fill)
    return paint.dash ? faded(onLayer("balls", [area(ball, { fill: paint.stroke, alpha: 0.16 })]), ease(time)) : [];
  if (time >= 1 || !traitsOf(context.problem.metric).similarBalls) return faded([area(ball, own)], ease(time));
  const from = item(context.points, centre);
  const scaled = ball.map((ring) => ring.map((corner) => between(from, corner, ease(time))));
  return [area(scaled, own)];
}
