// A presenter's pointer, whose trail fades, and pen, whose marks stay.

import { snapped, toScene } from "../../draw/camera.ts";
import { lines, marks, type Shape } from "../../draw/shapes.ts";
import type { XY } from "../../solver/run.ts";
import { currentCamera, currentPalette } from "../../state/picture.ts";
import { redraw, set, state } from "../../state/store.ts";

const FADE_MS = 900;
const KEY_PIXELS = 14;

let trail: { at: XY; time: number }[] = [];
/** Where the arrow keys have put the pointer or the pen, and whether they are drawing. */
let cursor: { pixel: XY; isDown: boolean } | null = null;

const placeAt = (pixel: XY): XY => snapped(currentCamera(), toScene(currentCamera(), pixel));

export function pointAt(pixel: XY): void {
  if (trail.length === 0) requestAnimationFrame(fade);
  trail.push({ at: placeAt(pixel), time: performance.now() });
}

function fade(): void {
  trail = trail.filter(({ time }) => performance.now() - time < FADE_MS);
  if (trail.length > 0) requestAnimationFrame(fade);
  redraw();
}

/** A stroke of two equal points is a dot. */
export const startStroke = (pixel: XY): void => set({ marks: [...state.marks, [placeAt(pixel), placeAt(pixel)]] });

export const extendStroke = (pixel: XY): void =>
  set({ marks: [...state.marks.slice(0, -1), [...(state.marks.at(-1) ?? []), placeAt(pixel)]] });

export function moveInk([x, y]: XY, isDown: boolean): void {
  const from = cursor?.pixel ?? currentCamera().origin;
  const pixel: XY = [from[0] + x * KEY_PIXELS, from[1] + y * KEY_PIXELS];
  if (isDown && state.tool === "pen") {
    if (!cursor?.isDown || state.marks.length === 0) startStroke(from);
    extendStroke(pixel);
  }
  cursor = { pixel, isDown };
  pointAt(pixel);
}

/** It is no part of the frame, and is not exported. */
export function trailShapes(): Shape[] {
  const { danger } = currentPalette();
  return trail.map(({ at, time }, i) => {
    const alpha = Math.max(0, 1 - (performance.now() - time) / FADE_MS);
    const next = trail[i + 1];
    return next
      ? lines([[at, next.at]], { stroke: danger, width: 7 * alpha, alpha })
      : marks("dot", [at], 8, { fill: danger, alpha });
  });
}
