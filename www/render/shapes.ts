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

/** The parts of a picture that can be hidden. */
export const LAYERS = ["backdrop", "regions", "balls", "routes", "portals", "points", "labels", "chart"] as const;
export type Layer = (typeof LAYERS)[number];

export const otherLayers = (layers: Layer[]): Layer[] => LAYERS.filter((layer) => !layers.includes(layer));

export type Shape = Paint & { layer?: Layer } & (
    | { kind: "area"; rings: Rings }
    | { kind: "lines"; lines: XY[][] }
    /** `size` is one radius for all the marks, or a radius for each. */
    | { kind: "marks"; mark: Mark; at: XY[]; size: number | number[] }
    /** A slice of a pie; `from` and `to` are in turns. */
    | { kind: "wedge"; at: XY; size: number; from: number; to: number }
    /**
     * The text is centred on `at` plus `offset` pixels, or starts there if `isLeft` is set. Its stroke is a halo.
     * `staysInView` moves it in from the left or right edge.
     */
    | {
        kind: "label";
        at: XY;
        text: string;
        size?: number;
        offset?: XY;
        bold?: boolean;
        staysInView?: boolean;
        isLeft?: boolean;
      }
  );

/** A shape's layer follows from its kind, unless the shape names one. */
export function layerOf(shape: Shape): Layer {
  if (shape.layer) return shape.layer;
  if (shape.kind === "marks") return shape.mark === "diamond" ? "portals" : "points";
  return ({ area: "regions", lines: "routes", wedge: "points", label: "labels" } as const)[shape.kind];
}

export const onLayer = (layer: Layer, shapes: Shape[]): Shape[] => shapes.map((shape) => ({ ...shape, layer }));

export const area = (rings: Rings, paint: Paint): Shape => ({ kind: "area", rings, ...paint });

export const lines = (polylines: XY[][], paint: Paint): Shape => ({ kind: "lines", lines: polylines, ...paint });

export const marks = (mark: Mark, at: XY[], size: number | number[], paint: Paint): Shape => ({
  kind: "marks",
  mark,
  at,
  size,
  ...paint,
});

/** Estimates the width from an average letter, because fonts cannot be measured here. */
export const textWidth = (text: string, size: number): number => text.length * size * 0.56;

/** Lines of at most `width` pixels, unless one word is longer. */
export function wrapped(text: string, size: number, width: number): string[] {
  const rows: string[] = [];
  for (const word of text.split(" ")) {
    const longer = `${rows.at(-1)} ${word}`;
    if (rows.length > 0 && textWidth(longer, size) <= width) rows[rows.length - 1] = longer;
    else rows.push(word);
  }
  return rows;
}

export const faded = (shapes: Shape[], alpha: number): Shape[] =>
  alpha >= 1 ? shapes : alpha <= 0 ? [] : shapes.map((shape) => ({ ...shape, alpha: (shape.alpha ?? 1) * alpha }));

export function moved(shape: Shape, move: (at: XY) => XY): Shape {
  if (shape.kind === "area") return { ...shape, rings: shape.rings.map((ring) => ring.map(move)) };
  if (shape.kind === "lines") return { ...shape, lines: shape.lines.map((line) => line.map(move)) };
  return shape.kind === "marks" ? { ...shape, at: shape.at.map(move) } : { ...shape, at: move(shape.at) };
}
