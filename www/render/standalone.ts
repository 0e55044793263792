import type { Camera } from "./camera.ts";
import { type LegendEntry, swatchShapes } from "./legend.ts";
import type { Palette } from "./palette.ts";
import { type Shape, textWidth, wrapped } from "./shapes.ts";

export const MARGIN = 20;

export interface Standalone {
  title: string;
  shapes: Shape[];
  camera: Camera;
  palette: Palette;
  /** The background colour. Null is transparent. */
  background: string | null;
  legend: LegendEntry[];
  /** The first paragraph is a heading. */
  caption: string[];
}

/** The legend and the caption as shapes, and a camera for the whole image with its origin at the top left. */
export function surround({ camera, palette, legend, caption }: Standalone): { shapes: Shape[]; camera: Camera } {
  const shapes: Shape[] = [];
  const write = (text: string, x: number, y: number, size: number, fill: string, bold = false) =>
    shapes.push({ kind: "label", at: [x, -y], text, size, fill, bold, isLeft: true });
  // The estimate of a text's width is too low for wide fonts.
  const room = camera.width / 1.12;
  let y = MARGIN + camera.height;
  let x = Infinity;
  for (const entry of legend) {
    const width = 38 + 1.12 * textWidth(entry[2], 13);
    if (x + width > MARGIN + camera.width) [x, y] = [MARGIN, y + 24];
    shapes.push(...swatchShapes(entry, [x + 10, 6 - y]));
    write(entry[2], x + 24, y - 6, 13, palette.muted);
    x += width;
  }
  for (const [index, paragraph] of caption.entries()) {
    y += index === 0 ? 10 : 0;
    for (const line of wrapped(paragraph, 15, room)) {
      y += 22;
      write(line, MARGIN, y - 8, 15, palette.ink, index === 0);
    }
  }
  const size = { width: camera.width + 2 * MARGIN, height: y + MARGIN };
  return { shapes, camera: { ...size, scale: 1, weight: 1, origin: [0, 0], centre: [0, 0] } };
}
