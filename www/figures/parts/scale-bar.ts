// The scale bar of a picture of the globe.

import { type Camera, toScene } from "../../render/camera.ts";
import { lines, type Shape } from "../../render/shapes.ts";
import { t } from "../../text/index.ts";
import type { Context } from "./context.ts";
import { label } from "./routes.ts";

const METRES_PER_DEGREE = 111_195;
const MOST_PIXELS = 120;
/** On a narrower map the label of the cost reaches the middle, so the bar moves above it. */
const NARROW = 620;
/** The map is Mercator's up to this latitude, in radians. */
const LAST_STRETCH = (80 * Math.PI) / 180;

const latitudeAt = (y: number): number => Math.atan(Math.sinh((y * Math.PI) / 180));

/** The bar is accurate at the middle of the view. It names that latitude if the scale at an edge differs by over 5%. */
export function scaleBar(context: Context, camera: Camera): Shape[] {
  const { width, height, scale, weight } = camera;
  const latitude = latitudeAt(camera.centre[1]);
  if (!context.run.backdrop?.globe || Math.abs(latitude) > LAST_STRETCH) return [];
  const metresPerPixel = (METRES_PER_DEGREE * Math.cos(latitude)) / scale;
  const most = Math.min(MOST_PIXELS * weight, width / 5) * metresPerPixel;
  const power = 10 ** Math.floor(Math.log10(most));
  const metres = ([5, 2].find((step) => step * power <= most) ?? 1) * power;
  const bottom = height - (width < NARROW ? 60 : 16);
  const at = (side: number, up: number) =>
    toScene(camera, [(width + (side * metres) / metresPerPixel) / 2, bottom - up]);
  const varies = [0, height].some(
    (y) => Math.abs(Math.cos(latitudeAt(toScene(camera, [0, y])[1])) / Math.cos(latitude) - 1) > 0.05,
  );
  return [
    lines([[at(-1, 5), at(-1, 0), at(1, 0), at(1, 5)]], { stroke: context.palette.muted, width: 1.5 }),
    label(context, at(0, 0), t.picture.scale(metres, varies ? Math.round((latitude * 180) / Math.PI) : undefined)),
  ];
}
