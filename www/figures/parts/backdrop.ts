// What the metric itself looks like: walls, streets, a river, land.

import { type Box, boxAround } from "../../render/camera.ts";
import { between } from "../../render/motion.ts";
import { area, lines, marks, onLayer, type Shape } from "../../render/shapes.ts";
import type { Run, XY } from "../../solver/run.ts";
import type { Context } from "./context.ts";
import { dotSize, placesOf } from "./routes.ts";

export const middleOf = ({ ends }: { ends: [XY, XY] }): XY => between(ends[0], ends[1], 0.5);

/** The box around the points, the walls and the streets. */
export const boxOf = ({ points, backdrop }: Pick<Run, "points" | "backdrop">): Box =>
  boxAround(points.concat(backdrop?.walls.flat(2) ?? [], backdrop?.streets.flat() ?? []));

function backdrop({ run, palette }: Context): Shape[] {
  if (!run.backdrop) return [];
  const { walls, streets, river, bridges, globe } = run.backdrop;
  const [open, shut] = [bridges.filter((bridge) => !bridge.closed), bridges.filter((bridge) => bridge.closed)];
  const ends = (some: typeof bridges) => some.map((bridge) => bridge.ends);
  return [
    ...(globe ? [area(run.land ?? [], { fill: palette.land })] : []),
    area(river, { fill: palette.water }),
    lines(streets, { stroke: palette.faint, width: streets.length > 1000 ? 1 : 2 }),
    lines(ends(open), { stroke: palette.muted, width: 13 }),
    lines(ends(open), { stroke: palette.paper, width: 9 }),
    lines(ends(shut), { stroke: palette.faint, width: 13 }),
    marks("cross", shut.map(middleOf), 6, { stroke: palette.danger, width: 2.5 }),
    ...walls.map((wall) => area(wall, { fill: palette.muted })),
  ];
}

function unreachable(context: Context): Shape[] {
  const at = placesOf(context, context.run.unreachable ?? []);
  const paint = { stroke: context.palette.danger, width: 2 };
  return [
    marks("dot", at, dotSize(context) + 6, { ...paint, fill: context.palette.paper }),
    marks("cross", at, dotSize(context) * 0.9, paint),
  ];
}

/** Puts the shapes over the metric's backdrop. A picture of tiles, which are copies of the map, gets no backdrop. */
export function overBackdrop(context: Context, shapes: Shape[], isTiled = false): Shape[] {
  const own = context.run.backdrop?.globe ? shapes.map(cutAtSeam) : shapes;
  return [...(isTiled ? [] : onLayer("backdrop", backdrop(context))), ...own, ...unreachable(context)];
}

/** On the globe, whether a step jumps from one side of the map to the other. */
export const crossesSeam = (from: XY, to: XY): boolean => Math.abs(to[0] - from[0]) > 359;

/** A line that leaves the map at one side comes back at the other; the jump between them is not drawn. */
function cutAtSeam(shape: Shape): Shape {
  if (shape.kind !== "lines") return shape;
  const pieces: XY[][] = [];
  for (const line of shape.lines) {
    line.forEach((place, i) => {
      const before = line[i - 1];
      if (!before || crossesSeam(before, place)) pieces.push([]);
      pieces.at(-1)?.push(place);
    });
  }
  return { ...shape, lines: pieces };
}
