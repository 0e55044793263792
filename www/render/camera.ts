// Converts between the scene's coordinates and pixels.

import type { XY } from "../solver/run.ts";

/** The part of the scene to keep in view, whatever the window's size: centre x and y, width and height. */
export type Box = [number, number, number, number];

export interface Camera {
  width: number;
  height: number;
  /** Pixels to one unit of the scene. */
  scale: number;
  /** The pixel of the scene's `centre`. */
  origin: XY;
  centre: XY;
  /** Multiplies line widths, marks and type. */
  weight: number;
}

const EMPTY_SIZE = 1000;

export function boxAround(points: XY[]): Box {
  let [left, right, bottom, top] = [Infinity, -Infinity, Infinity, -Infinity];
  for (const [x, y] of points) {
    [left, right, bottom, top] = [Math.min(left, x), Math.max(right, x), Math.min(bottom, y), Math.max(top, y)];
  }
  if (points.length === 0) return [0, 0, EMPTY_SIZE, EMPTY_SIZE];
  const size = Math.max(right - left, top - bottom) || EMPTY_SIZE;
  const side = (length: number) => Math.max(length, size / 2);
  return [left / 2 + right / 2, bottom / 2 + top / 2, side(right - left), side(top - bottom)];
}

/** `inset` is the height at the top that a toolbar covers. */
export function cameraFor([x, y, w, h]: Box, width: number, height: number, weight = 1, inset = 0): Camera {
  const margin = 0.09 * Math.min(width, height);
  const room = (length: number) => Math.max(1, length - 2 * margin);
  const scale = Math.min(room(width) / w, room(height - inset) / h);
  return { width, height, scale, weight, centre: [x, y], origin: [width / 2, (height + inset) / 2] };
}

export const toPixels = ({ scale, origin, centre }: Camera, [x, y]: XY): XY => [
  origin[0] + (x - centre[0]) * scale,
  origin[1] - (y - centre[1]) * scale,
];

export const toScene = ({ scale, origin, centre }: Camera, [x, y]: XY): XY => [
  centre[0] + (x - origin[0]) / scale,
  centre[1] - (y - origin[1]) / scale,
];

/** Magnifies by `factor` and keeps the place `about` on its pixel. */
export function zoomed([x, y, w, h]: Box, about: XY, factor: number): Box {
  return [about[0] + (x - about[0]) / factor, about[1] + (y - about[1]) / factor, w / factor, h / factor];
}

/** Rounds a place to as few digits as keep it within about a pixel, so that links stay short. */
export function snapped({ scale }: Camera, place: XY): XY {
  const digits = Math.ceil(Math.log10(scale / 3));
  const snap = (value: number) => Number(`${Math.round(value * 10 ** digits)}e${-digits}`);
  return [snap(place[0]), snap(place[1])];
}
