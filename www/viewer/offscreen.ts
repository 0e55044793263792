// Pictures that are not on screen, for thumbnails and handouts. A viewer with no canvas draws them, one at a time, so
// that only one more scene's tables are in memory. Neighbouring pictures of one scene share its solve.

import { signal } from "@preact/signals";
import type { Palette } from "../render/palette.ts";
import type { View } from "../scene/view.ts";
import type { Scene, XY } from "../solver/run.ts";
import type { Workers } from "../solver/workers.ts";
import type { Notice } from "../ui/notice.ts";
import type { Framing } from "./frame.ts";
import { Subject } from "./subject.ts";
import { Viewer } from "./viewer.ts";

export interface Still {
  scene: Scene;
  view: View;
  size: XY;
  palette: Palette;
}

export class Offscreen {
  readonly #still = signal<{ subject: Subject; palette: Palette } | null>(null);
  #viewer: Viewer | undefined;
  #queue: Promise<unknown> = Promise.resolve();
  #waiting = 0;
  #notices: Notice[] = [];

  constructor(private readonly workers: Workers) {}

  /** Calls `use` with a viewer that has loaded the picture. A scene that the solver refuses shows only its points. */
  draw<Result>(still: Still, use: (viewer: Viewer, framing: Framing) => Result): Promise<Result> {
    this.#waiting++;
    const drawing = this.#queue.then(() => this.#draw(still, use));
    this.#queue = drawing.catch(() => {}).then(() => --this.#waiting === 0 && this.#close());
    return drawing;
  }

  async #draw<Result>({ scene, view, size, palette }: Still, use: (viewer: Viewer, framing: Framing) => Result) {
    const shown = { subject: new Subject(scene, view), palette };
    const current = () => this.#still.value ?? shown;
    this.#notices = [];
    this.#still.value = shown;
    this.#viewer ??= new Viewer({
      workers: this.workers,
      isBackground: true,
      subject: () => current().subject,
      palette: () => current().palette,
      notify: (notice) => this.#notices.push(notice),
    });
    const viewer = this.#viewer;
    viewer.size.value = size;
    await viewer.settled();
    const { framing, hasFailed } = viewer;
    const fault = this.#notices.flatMap((notice) => notice.lines()).join(" ");
    if (!framing || (fault && !hasFailed)) throw new Error(fault);
    return use(viewer, framing);
  }

  #close(): void {
    this.#viewer?.dispose();
    this.#viewer = undefined;
  }
}
