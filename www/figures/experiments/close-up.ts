// A part of the map, magnified on the sheet.

import { boxAround } from "../../render/camera.ts";
import { between } from "../../render/motion.ts";
import { area, lines, moved, type Shape } from "../../render/shapes.ts";
import { item, type XY } from "../../solver/run.ts";
import { overBackdrop } from "../parts/backdrop.ts";
import type { Context } from "../parts/context.ts";
import { corners, type Rect, type Sheet, sheetLabel } from "../parts/sheet.ts";
import type { Experiment } from "./experiment.tsx";
import { words } from "./words.ts";

/** The square of the scene within `reach` of `centre`. A reach of 0 asks for the default size. */
export interface Spot {
  centre: XY;
  reach: number;
}

/** So that a close-up always magnifies, it shows at most this share of the map each way from its centre. */
const WIDEST = 0.2;

/** An experiment's picture twice: on the map with a frame round a spot, and on the sheet as a close-up of it. */
export function withCloseUp<Finding>(
  picture: Experiment<Finding>["draw"],
  spotOf: (context: Context, finding: Finding) => Spot,
): Pick<Experiment<Finding>, "draw" | "chart"> {
  const spot = (context: Context, finding: Finding): Spot => {
    const [{ centre, reach }, [, , width, height]] = [spotOf(context, finding), boxAround(context.points)];
    const widest = WIDEST * Math.max(width, height);
    return { centre, reach: Math.min(reach || widest / 2, widest) };
  };
  return {
    draw: (context, finding, phase) => [
      ...picture(context, finding, phase),
      spotFrame(context, spot(context, finding)),
    ],
    chart: (sheet, finding, phase) =>
      closeUp(sheet, spot(sheet.context, finding), overBackdrop(sheet.context, picture(sheet.context, finding, phase))),
  };
}

function spotFrame({ palette, scale }: Context, { centre: [x, y], reach }: Spot): Shape {
  const half = Math.max(reach, 12 / scale);
  const square = corners({ left: x - half, top: y - half, right: x + half, bottom: y + half });
  return area([square], { stroke: palette.muted, width: 1.2 });
}

/** The scene's `shapes` around a spot, enlarged to fill the sheet. */
function closeUp(sheet: Sheet, spot: Spot, shapes: Shape[]): Shape[] {
  const { palette, scale } = sheet.context;
  const heading = 24 * sheet.weight;
  const half = Math.min(sheet.right - sheet.left, sheet.bottom - sheet.top - heading) / 2;
  const [x, y] = [(sheet.left + sheet.right) / 2, (sheet.top + heading + sheet.bottom) / 2];
  const frame = { left: x - half, top: y - half, right: x + half, bottom: y + half };
  const zoom = half / spot.reach;
  const enlarge = (at: XY): XY => [x + (at[0] - spot.centre[0]) * zoom, y - (at[1] - spot.centre[1]) * zoom];
  const holds = (at: XY) => Math.abs(at[0] - x) < half && Math.abs(at[1] - y) < half;

  const clipped = (shape: Shape): Shape[] => {
    if (shape.kind === "marks") {
      const { size } = shape;
      const sizes = shape.at.flatMap((at, i) =>
        holds(at) ? 1.3 * (typeof size === "number" ? size : item(size, i)) : [],
      );
      return [{ ...shape, at: shape.at.filter(holds), size: sizes }];
    }
    if (shape.kind !== "area" && shape.kind !== "lines") return holds(shape.at) ? [shape] : [];
    const open = shape.kind === "lines" ? shape.lines : shape.rings.map((ring) => [...ring, ...ring.slice(0, 1)]);
    const { fill, stroke, width, alpha, dash } = shape;
    const inside = shape.kind === "area" ? shape.rings.map((ring) => cropped(frame, ring)) : [];
    const outline = open.flatMap((line) => within(frame, line));
    return [
      ...(fill ? [area(inside, { fill, alpha })] : []),
      ...(stroke ? [lines(outline, { stroke, width, alpha, dash })] : []),
    ];
  };
  return [
    ...shapes.flatMap((shape) => clipped(moved(shape, enlarge))),
    area([corners(frame)], { stroke: palette.muted, width: 1.2 }),
    sheetLabel([x, frame.top - heading / 2], words.magnified(Number((zoom / scale).toPrecision(2))), palette.muted),
  ];
}

/** The stretches of a polyline inside the frame. */
function within({ left, top, right, bottom }: Rect, line: XY[]): XY[][] {
  const parts: XY[][] = [];
  for (let i = 1; i < line.length; i++) {
    const [a, b] = [item(line, i - 1), item(line, i)];
    const span = (axis: 0 | 1, ...sides: XY) => sides.map((side) => (side - a[axis]) / (b[axis] - a[axis]));
    const [across, down] = [span(0, left, right), span(1, top, bottom)];
    const from = Math.max(0, Math.min(...across), Math.min(...down));
    const to = Math.min(1, Math.max(...across), Math.max(...down));
    if (!(from < to)) continue;
    if (from > 0 || parts.length === 0) parts.push([between(a, b, from)]);
    parts.at(-1)?.push(between(a, b, to));
  }
  return parts;
}

/** The part of a polygon inside the frame, cut off at one side after another. */
function cropped({ left, top, right, bottom }: Rect, ring: XY[]): XY[] {
  const depths = [
    (at: XY) => at[0] - left,
    (at: XY) => right - at[0],
    (at: XY) => at[1] - top,
    (at: XY) => bottom - at[1],
  ];
  const cut = (polygon: XY[], depth: (at: XY) => number): XY[] =>
    polygon.flatMap((a, i) => {
      const b = item(polygon, (i + 1) % polygon.length);
      const crossing = depth(a) < 0 === depth(b) < 0 ? [] : [between(a, b, depth(a) / (depth(a) - depth(b)))];
      return depth(a) < 0 ? crossing : [a, ...crossing];
    });
  return depths.reduce(cut, ring);
}
