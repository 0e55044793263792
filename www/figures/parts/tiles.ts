// Several pictures of one part of the scene, side by side.

import type { Box } from "../../render/camera.ts";
import { clamp } from "../../render/motion.ts";
import { moved, type Shape, textWidth, wrapped } from "../../render/shapes.ts";
import type { XY } from "../../solver/run.ts";
import type { Context } from "./context.ts";

export interface Tile {
  shapes: Shape[];
  heading: string;
  note?: string;
  colour?: string;
}

/** The ratios of a tile's size to its picture's. The extra height is for two lines of text. */
const [WIDER, TALLER] = [1.1, 1.28];

/** Words need width, so a tall picture is given as much as a square one. */
const cellOf = ([, , width, height]: Box): XY => [
  Math.max(width, height) * WIDER,
  Math.max(height, width * 0.6) * TALLER,
];

/** The box around two columns of tiles, each showing `box`. */
export function tilesBox(box: Box, count: number): Box {
  const [width, height] = cellOf(box);
  return [box[0], box[1], width * Math.min(2, count), height * Math.ceil(count / 2)];
}

export function tiled({ palette, scale, weight }: Context, box: Box, tiles: Tile[]): Shape[] {
  const [[x, y, allWidth, allHeight], [width, height]] = [tilesBox(box, tiles.length), cellOf(box)];
  // Where the tiles are small, as on a phone, their words shrink and then wrap.
  const room = (0.86 * width * scale) / weight;
  const longest = Math.max(...tiles.map(({ heading }) => textWidth(heading, 1)));
  const size = tiles.length > 1 ? clamp(room / longest, 11, 15) : 15;
  return tiles.flatMap(({ shapes, heading, note = "", colour = palette.ink }, index): Shape[] => {
    const across = (width - allWidth) / 2 + width * (index % 2);
    const up = (allHeight - height) / 2 - height * Math.floor(index / 2) + (height - box[3]) * 0.35;
    const at: XY = [x + across, y + up - box[3] / 2];
    const halo = { stroke: palette.paper, width: 4 };
    const words = [
      ...wrapped(heading, size, room).map((text) => ({ text, size, bold: true, fill: colour })),
      ...wrapped(note, size - 2, room / 0.8).map((text) => ({ text, size: size - 2, fill: palette.muted })),
    ];
    return [
      ...shapes.map((shape) => moved(shape, ([u, v]) => [u + across, v + up])),
      ...words.map(
        (line, row): Shape => ({ kind: "label", at, offset: [0, size * (1 + 1.2 * row)], ...line, ...halo }),
      ),
    ];
  });
}
