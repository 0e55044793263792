// Panning and zooming, and what lies under a pixel.

import { toPixels, toScene, zoomed } from "../../draw/camera.ts";
import { distance } from "../../draw/motion.ts";
import type { XY } from "../../solver/run.ts";
import { currentCamera, shownBox } from "../../state/picture.ts";
import { set } from "../../state/store.ts";

export const fitView = (): void => set({ box: null, ownBox: null });

export function panBy([dx, dy]: XY): void {
  const [x, y, width, height] = shownBox();
  const { scale } = currentCamera();
  set({ box: [x - dx / scale, y + dy / scale, width, height], ownBox: true });
}

export function zoomBy(factor: number, pixel = currentCamera().origin): void {
  const box = zoomed(shownBox(), toScene(currentCamera(), pixel), factor);
  // Past these, a pixel is finer than the coordinates can say, or the scene is lost from sight.
  const finest = Math.max(1e-30, 1e-10 * Math.hypot(box[0], box[1]));
  if (factor > 1 ? box[2] > finest : box[2] < 1e30) set({ box, ownBox: true });
}

/** The index of the place nearest to the pixel, if within `reach` pixels. */
export function nearest(places: (XY | undefined)[], pixel: XY, reach: number): number | null {
  const camera = currentCamera();
  let [best, least]: [number | null, number] = [null, reach * camera.weight];
  places.forEach((place, index) => {
    const gap = place ? distance(toPixels(camera, place), pixel) : Infinity;
    if (gap < least) [best, least] = [index, gap];
  });
  return best;
}
