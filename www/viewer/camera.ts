// Panning and zooming a viewer, and what lies under a pixel.

import type { Box } from "../render/camera.ts";
import { snapped, toScene, zoomed } from "../render/camera.ts";
import { nearest } from "../render/motion.ts";
import type { XY } from "../solver/run.ts";
import { boxOnView } from "./frame.ts";
import type { Viewer } from "./viewer.ts";

function visibleBox({ framing }: Viewer): Box | null {
  return framing && boxOnView(framing);
}

export const fitView = (viewer: Viewer): void => viewer.look({ box: null, ownBox: null });

export function panBy(viewer: Viewer, [dx, dy]: XY): void {
  const box = visibleBox(viewer);
  if (!box) return;
  const [x, y, width, height] = box;
  const { scale } = viewer.camera;
  viewer.look({ box: [x - dx / scale, y + dy / scale, width, height], ownBox: true });
}

export function zoomBy(viewer: Viewer, factor: number, pixel = viewer.camera.origin): void {
  const before = visibleBox(viewer);
  if (!before) return;
  const box = zoomed(before, toScene(viewer.camera, pixel), factor);
  // Beyond these limits, a pixel is finer than the coordinates' precision, or the scene is too small to see.
  const finest = Math.max(1e-30, 1e-10 * Math.hypot(box[0], box[1]));
  if (factor > 1 ? box[2] > finest : box[2] < 1e30) viewer.look({ box, ownBox: true });
}

/** The place under a pixel, rounded to about a pixel's precision. */
export const placeAt = ({ camera }: Viewer, pixel: XY): XY => snapped(camera, toScene(camera, pixel));

/** The index of the place nearest to the pixel, if within `reach` pixels. */
export const nearestTo = ({ camera }: Viewer, places: (XY | undefined)[], pixel: XY, reach: number): number | null =>
  nearest(places, toScene(camera, pixel), (reach * camera.weight) / camera.scale);
