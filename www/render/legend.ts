// The key to a picture. It is made of shapes, so the panel and an exported figure draw the same one.

import type { XY } from "../solver/run.ts";
import { lines, marks, type Shape } from "./shapes.ts";

export type Swatch =
  "line" | "thin" | "band" | "dash" | "dotted" | "dot" | "ring" | "area" | "square" | "diamond" | "solidDiamond";

export type LegendEntry = [Swatch, colour: string, label: string];

/** The swatch fits in 20 by 16 pixels, under a camera with a scale of 1. */
export function swatchShapes([swatch, colour]: LegendEntry, [x, y]: XY): Shape[] {
  const at: XY[] = [[x, y]];
  const line = (width: number, dash?: number[], alpha?: number) => [
    lines(
      [
        [
          [x - 6.5, y],
          [x + 6.5, y],
        ],
      ],
      { stroke: colour, width, dash, alpha },
    ),
  ];
  const outlined = { stroke: colour, width: 1.7 };
  return {
    line: line(2.6),
    thin: line(1.1),
    band: line(7, undefined, 0.4),
    dash: line(1.6, [4, 5]),
    dotted: line(2.2, [0.1, 4.2]),
    dot: [marks("dot", at, 4, { fill: colour })],
    ring: [marks("dot", at, 5, outlined)],
    area: [marks("dot", at, 7, { fill: colour, alpha: 0.2 }), marks("dot", at, 7, { stroke: colour })],
    square: [marks("square", at, 3.6, { stroke: colour, width: 3.5 })],
    diamond: [marks("diamond", at, 6, outlined)],
    solidDiamond: [marks("diamond", at, 6.5, { fill: colour })],
  }[swatch];
}
