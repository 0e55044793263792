// The sheet beside the map on which an experiment draws a chart or a close-up. Places on it are pixels, y down.

import { type Camera, toScene } from "../draw/camera.ts";
import { between } from "../draw/motion.ts";
import { area, lines, type Shape } from "../draw/shapes.ts";
import type { Stage } from "../draw/stage.ts";
import { item, type XY } from "../solver/run.ts";

export interface Rect {
  left: number;
  top: number;
  right: number;
  bottom: number;
}

export interface Sheet extends Rect {
  stage: Stage;
  /** Pixels to one unit of type size. */
  weight: number;
}

/** What is left of the canvas for the map: its left part, or its top if the canvas is tall. */
export const mapSize = (width: number, height: number): XY =>
  width > height * 1.05 ? [width * 0.56, height] : [width, height * 0.52];

export const corners = ({ left, top, right, bottom }: Rect): XY[] => [
  [left, top],
  [right, top],
  [right, bottom],
  [left, bottom],
];

/** Draws on the sheet, and returns the shapes in the scene's coordinates. */
export function onSheet(stage: Stage, camera: Camera, draw: (sheet: Sheet) => Shape[]): Shape[] {
  const { width, height, weight } = camera;
  const [mapWidth, mapHeight] = mapSize(width, height);
  const beside = mapWidth < width;
  const whole = { left: beside ? mapWidth : 0, top: beside ? 0 : mapHeight, right: width + 1, bottom: height + 1 };
  const margin = 14 * weight;
  const spare = beside ? Math.max(margin, (height - (width - mapWidth) * 1.15) / 2) : margin / 2;
  const sheet = {
    left: whole.left + margin,
    top: whole.top + spare,
    right: width - margin * 1.5,
    bottom: height - spare,
  };
  const shapes = [area([corners(whole)], { fill: stage.palette.paper }), ...draw({ ...sheet, stage, weight })];
  return shapes.map((shape) => moved(shape, (at) => toScene(camera, at)));
}

function moved(shape: Shape, move: (at: XY) => XY): Shape {
  if (shape.kind === "area") return { ...shape, rings: shape.rings.map((ring) => ring.map(move)) };
  if (shape.kind === "lines") return { ...shape, lines: shape.lines.map((line) => line.map(move)) };
  return shape.kind === "marks" ? { ...shape, at: shape.at.map(move) } : { ...shape, at: move(shape.at) };
}

export const caption = (at: XY, text: string, fill: string, size = 12, bold = false): Shape => ({
  kind: "label",
  at,
  text,
  fill,
  size,
  bold,
});

/** The square of the scene within `reach` of `centre`. */
export interface Spot {
  centre: XY;
  reach: number;
}

/** Marks on the map what the close-up shows. */
export function spotFrame({ palette, scale }: Stage, { centre: [x, y], reach }: Spot): Shape {
  const half = Math.max(reach, 12 / scale);
  const square = corners({ left: x - half, top: y - half, right: x + half, bottom: y + half });
  return area([square], { stroke: palette.muted, width: 1.2 });
}

/** The scene's `shapes` around a spot, enlarged to fill the sheet. Areas keep only their outlines. */
export function closeUp(sheet: Sheet, spot: Spot, shapes: Shape[], title: (factor: number) => string): Shape[] {
  const { palette, scale } = sheet.stage;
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
    const { stroke, width, alpha, dash } = shape;
    return stroke
      ? [
          lines(
            open.flatMap((line) => within(frame, line)),
            { stroke, width, alpha, dash },
          ),
        ]
      : [];
  };
  return [
    ...shapes.flatMap((shape) => clipped(moved(shape, enlarge))),
    area([corners(frame)], { stroke: palette.muted, width: 1.2 }),
    caption([x, frame.top - heading / 2], title(Number((zoom / scale).toPrecision(2))), palette.muted),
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
