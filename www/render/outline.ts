// A shape's outline, traced with the few commands that a canvas and an SVG path have in common.

import { item, type XY } from "../solver/run.ts";
import { type Camera, toPixels } from "./camera.ts";
import { clamp } from "./motion.ts";
import { type Mark, type Shape, textWidth } from "./shapes.ts";

export interface Pen {
  moveTo(x: number, y: number): void;
  lineTo(x: number, y: number): void;
  /** Draws clockwise from the current point, which lies at angle `from`. */
  arc(x: number, y: number, radius: number, from: number, to: number): void;
  closePath(): void;
}

export type Label = Extract<Shape, { kind: "label" }>;

export const FONT = 'Inter, system-ui, -apple-system, "Segoe UI", Roboto, Helvetica, Arial, sans-serif';
const TURN = 2 * Math.PI;

export function outline(shape: Exclude<Shape, Label>, camera: Camera, pen: Pen): void {
  if (shape.kind === "area") {
    for (const ring of shape.rings) {
      polyline(ring, camera, pen);
      pen.closePath();
    }
  } else if (shape.kind === "lines") {
    for (const line of shape.lines) polyline(line, camera, pen);
  } else if (shape.kind === "marks") {
    shape.at.forEach((place, i) => {
      const [x, y] = toPixels(camera, place);
      const size = (typeof shape.size === "number" ? shape.size : item(shape.size, i)) * camera.weight;
      const inView = x > -size && y > -size && x < camera.width + size && y < camera.height + size;
      if (size > 0 && inView) mark(shape.mark, x, y, size, pen);
    });
  } else {
    const [x, y] = toPixels(camera, shape.at);
    const [size, from, to] = [shape.size * camera.weight, (shape.from - 0.25) * TURN, (shape.to - 0.25) * TURN];
    pen.moveTo(x, y);
    pen.lineTo(x + size * Math.cos(from), y + size * Math.sin(from));
    pen.arc(x, y, size, from, to);
    pen.closePath();
  }
}

export function placeLabel({ at, offset = [0, 0], size = 12, bold, text, staysInView }: Label, camera: Camera) {
  const [x, y] = toPixels(camera, at);
  const { weight } = camera;
  // The baseline is computed, because LaTeX's SVG converters ignore dominant-baseline.
  const baseline = y + (offset[1] + 0.36 * size) * weight;
  const half = Math.min(camera.width, textWidth(text, size * weight) * 1.1) / 2;
  const across = x + offset[0] * weight;
  return {
    x: staysInView ? clamp(across, half, camera.width - half) : across,
    y: baseline,
    size: size * weight,
    fontWeight: bold ? 650 : 500,
  };
}

function polyline(line: XY[], { scale, origin, centre }: Camera, pen: Pen): void {
  let [lastX, lastY] = [0, 0];
  for (let i = 0; i < line.length; i++) {
    const place = item(line, i);
    const x = origin[0] + (place[0] - centre[0]) * scale;
    const y = origin[1] - (place[1] - centre[1]) * scale;
    if (i === 0) pen.moveTo(x, y);
    // Corners within a pixel of the last cannot be seen, and large scenes have thousands.
    else if (i < line.length - 1 && Math.abs(x - lastX) + Math.abs(y - lastY) < 1.5) continue;
    else pen.lineTo(x, y);
    [lastX, lastY] = [x, y];
  }
}

function mark(kind: Mark, x: number, y: number, size: number, pen: Pen): void {
  if (kind === "dot") {
    pen.moveTo(x + size, y);
    pen.arc(x, y, size, 0, TURN);
  } else if (kind === "cross") {
    pen.moveTo(x - size, y - size);
    pen.lineTo(x + size, y + size);
    pen.moveTo(x - size, y + size);
    pen.lineTo(x + size, y - size);
  } else {
    const turn = kind === "square" ? size : 0;
    pen.moveTo(x + size, y + turn);
    pen.lineTo(x - turn, y + size);
    pen.lineTo(x - size, y - turn);
    pen.lineTo(x + turn, y - size);
    pen.lineTo(x + size, y + turn);
  }
}
