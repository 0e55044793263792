// A presenter's pointer, whose trail fades, and pen, whose marks stay.

import { signal } from "@preact/signals";
import type { Shape } from "../render/shapes.ts";
import { lines, marks } from "../render/shapes.ts";
import { MOST_MARKED_POINTS } from "../scene/view.ts";
import type { XY } from "../solver/run.ts";
import { placeAt } from "./camera.ts";
import type { Viewer } from "./viewer.ts";

const FADE_MS = 900;
const KEY_PIXELS = 14;

export class Ink {
  readonly #trail = signal<{ at: XY; time: number }[]>([]);
  /** Where the arrow keys have put the pointer or the pen, and whether they are drawing. */
  #cursor: { pixel: XY; isDown: boolean } | null = null;

  constructor(private readonly viewer: Viewer) {}

  /** The pointer's trail is not part of the frame, so it is not exported. */
  get trailShapes(): Shape[] {
    const { danger } = this.viewer.palette;
    return this.#trail.value.map(({ at, time }, i, trail) => {
      const alpha = Math.max(0, 1 - (performance.now() - time) / FADE_MS);
      const next = trail[i + 1];
      return next
        ? lines([[at, next.at]], { stroke: danger, width: 7 * alpha, alpha })
        : marks("dot", [at], 8, { fill: danger, alpha });
    });
  }

  pointAt(pixel: XY): void {
    const fade = (): void => {
      this.#trail.value = this.#trail.value.filter(({ time }) => performance.now() - time < FADE_MS);
      if (this.#trail.value.length > 0) requestAnimationFrame(fade);
    };
    if (this.#trail.value.length === 0) requestAnimationFrame(fade);
    this.#trail.value = [...this.#trail.value, { at: placeAt(this.viewer, pixel), time: performance.now() }];
  }

  /** A stroke starts as two equal points, which draw a dot. The viewer's `commit` ends the stroke. */
  startStroke(pixel: XY): void {
    const at = placeAt(this.viewer, pixel);
    this.#mark([...this.viewer.view.marks, [at, at]]);
  }

  extendStroke(pixel: XY): void {
    const { marks } = this.viewer.view;
    this.#mark([...marks.slice(0, -1), [...(marks.at(-1) ?? []), placeAt(this.viewer, pixel)]]);
  }

  moveByKey([x, y]: XY, isDown: boolean): void {
    const from = this.#cursor?.pixel ?? this.viewer.camera.origin;
    const pixel: XY = [from[0] + x * KEY_PIXELS, from[1] + y * KEY_PIXELS];
    if (isDown && this.viewer.placing.tool.value === "pen") {
      if (!this.#cursor?.isDown || this.viewer.view.marks.length === 0) this.startStroke(from);
      this.extendStroke(pixel);
      this.viewer.commit();
    }
    this.#cursor = { pixel, isDown };
    this.pointAt(pixel);
  }

  #mark(marks: XY[][]): void {
    this.viewer.subject.preview(null, { marks: thinned(marks) });
  }
}

/** Past the limit, strokes lose every other point. If that is not enough, the oldest go. */
function thinned(marks: XY[][]): XY[][] {
  if (marks.flat().length <= MOST_MARKED_POINTS) return marks;
  const halved = marks.map((stroke) => stroke.filter((_, i) => i % 2 === 0 || i === stroke.length - 1));
  return thinned(halved.flat().length < marks.flat().length ? halved : marks.slice(1));
}
