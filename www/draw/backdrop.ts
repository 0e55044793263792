// What the metric itself looks like: walls, streets, a river, land.

import type { Run, XY } from "../solver/run.ts";
import { type Box, boxAround } from "./camera.ts";
import { between } from "./motion.ts";
import { dotSize, placesOf } from "./parts.ts";
import { area, lines, marks, type Shape } from "./shapes.ts";
import type { Stage } from "./stage.ts";

export const middleOf = ({ ends }: { ends: [XY, XY] }): XY => between(ends[0], ends[1], 0.5);

/** Around the points and their scenery. */
export const boxOf = ({ points, backdrop }: Pick<Run, "points" | "backdrop">): Box =>
  boxAround(points.concat(backdrop?.walls.flat(2) ?? [], backdrop?.streets.flat() ?? []));

export function backdrop({ run, palette }: Stage): Shape[] {
  if (!run.backdrop) return [];
  const { walls, streets, river, bridges, globe } = run.backdrop;
  const [open, shut] = [bridges.filter((bridge) => !bridge.closed), bridges.filter((bridge) => bridge.closed)];
  const ends = (some: typeof bridges) => some.map((bridge) => bridge.ends);
  return [
    ...(globe ? [area(run.details.land() ?? [], { fill: palette.land })] : []),
    area(river, { fill: palette.water }),
    lines(streets, { stroke: palette.faint, width: streets.length > 1000 ? 1 : 2 }),
    lines(ends(open), { stroke: palette.muted, width: 13 }),
    lines(ends(open), { stroke: palette.paper, width: 9 }),
    lines(ends(shut), { stroke: palette.faint, width: 13 }),
    marks("cross", shut.map(middleOf), 6, { stroke: palette.danger, width: 2.5 }),
    ...walls.map((wall) => area(wall, { fill: palette.muted })),
  ];
}

export function unreachable(stage: Stage): Shape[] {
  const at = placesOf(stage, stage.run.unreachable ?? []);
  const paint = { stroke: stage.palette.danger, width: 2 };
  return [
    marks("dot", at, dotSize(stage) + 6, { ...paint, fill: stage.palette.paper }),
    marks("cross", at, dotSize(stage) * 0.9, paint),
  ];
}

/** A line that leaves the map at one side comes back at the other; the jump between them is not drawn. */
export function cutAtSeam(shape: Shape): Shape {
  if (shape.kind !== "lines") return shape;
  const pieces: XY[][] = [];
  for (const line of shape.lines) {
    line.forEach((place, i) => {
      const before = line[i - 1];
      if (!before || Math.abs(place[0] - before[0]) > 359) pieces.push([]);
      pieces.at(-1)?.push(place);
    });
  }
  return { ...shape, lines: pieces };
}
