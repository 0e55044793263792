// The sheet beside the map on which a figure draws a chart or a close-up. Places on it are pixels, y down.

import { type Camera, toScene } from "../../render/camera.ts";
import { area, moved, type Shape, textWidth } from "../../render/shapes.ts";
import type { XY } from "../../solver/run.ts";
import type { Context } from "./context.ts";
import { label } from "./routes.ts";

export interface Rect {
  left: number;
  top: number;
  right: number;
  bottom: number;
}

export interface Sheet extends Rect {
  context: Context;
  /** Pixels to one unit of type size. */
  weight: number;
}

/** A sheet with no map beside it and no toolbar above it leaves this much room for the presenter's buttons. */
const TOOLS_PIXELS = 50;

/** What is left of the canvas for the map: its left part, or its top if the canvas is tall. */
export const mapSize = (width: number, height: number, share: number): XY =>
  width > height * 1.05 ? [width * share, height] : [width, height * share];

export const corners = ({ left, top, right, bottom }: Rect): XY[] => [
  [left, top],
  [right, top],
  [right, bottom],
  [left, bottom],
];

/** Draws on the sheet, and returns the shapes in the scene's coordinates. */
export function onSheet(
  context: Context,
  camera: Camera,
  [mapWidth, mapHeight]: XY,
  draw: (sheet: Sheet) => Shape[],
): Shape[] {
  const { width, height, weight } = camera;
  const inset = 2 * camera.origin[1] - mapHeight;
  const wide = mapWidth < width;
  const whole = { left: wide ? mapWidth : 0, top: wide ? 0 : mapHeight, right: width + 1, bottom: height + 1 };
  const margin = 14 * weight;
  const spare = wide ? Math.max(margin, (height - (width - mapWidth) * 1.15) / 2) : margin / 2;
  const sheet = {
    left: whole.left + margin + (inset === 0 && wide && mapWidth === 0 ? TOOLS_PIXELS : 0),
    top: Math.max(whole.top + spare, inset + margin),
    right: width - margin * 1.5,
    bottom: height - spare,
  };
  const shapes = [area([corners(whole)], { fill: context.palette.paper }), ...draw({ ...sheet, context, weight })];
  return shapes.map((shape) => moved(shape, (at) => toScene(camera, at)));
}

export const sheetLabel = (at: XY, text: string, fill: string, size = 12, bold = false): Shape => ({
  kind: "label",
  at,
  text,
  fill,
  size,
  bold,
});

/** A label that starts just right of `at`, or ends just left of it. Its halo lets it stand on a grid. */
export const beside = ({ context }: Sheet, at: XY, text: string, fill: string, side: 1 | -1, down = 0): Shape =>
  label(context, at, text, [side * (textWidth(text, 11.5) / 2 + 8), down], fill);
