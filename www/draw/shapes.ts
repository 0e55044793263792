// A picture as a list of shapes. Places are in the scene's coordinates (y up); sizes are in pixels.

import type { Rings, XY } from "../solver/run.ts";

export interface Paint {
  fill?: string;
  stroke?: string;
  width?: number;
  alpha?: number;
  dash?: number[];
}

export type Mark = "dot" | "diamond" | "square" | "cross";

export type Shape = Paint &
  (
    | { kind: "area"; rings: Rings }
    | { kind: "lines"; lines: XY[][] }
    /** `size` is the radius, for all or for each. */
    | { kind: "marks"; mark: Mark; at: XY[]; size: number | number[] }
    /** A slice of a pie; `from` and `to` are in turns. */
    | { kind: "wedge"; at: XY; size: number; from: number; to: number }
    /** Centred on `at` moved by `offset` pixels. Its stroke is a halo. */
    | { kind: "label"; at: XY; text: string; size?: number; offset?: XY; bold?: boolean }
  );

export const area = (rings: Rings, paint: Paint): Shape => ({ kind: "area", rings, ...paint });

export const lines = (polylines: XY[][], paint: Paint): Shape => ({ kind: "lines", lines: polylines, ...paint });

export const marks = (mark: Mark, at: XY[], size: number | number[], paint: Paint): Shape => ({
  kind: "marks",
  mark,
  at,
  size,
  ...paint,
});

export const faded = (shapes: Shape[], alpha: number): Shape[] =>
  alpha >= 1 ? shapes : alpha <= 0 ? [] : shapes.map((shape) => ({ ...shape, alpha: (shape.alpha ?? 1) * alpha }));
