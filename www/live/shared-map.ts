// What the live figures of one map have in common. Each keeps its own parameters and its own view.

import { batch, signal } from "@preact/signals";
import { randomSeed } from "../scene/scene.ts";
import type { Problem } from "../solver/run.ts";

export interface Edit {
  problem: Problem;
  /** Whether the drag is still going on. */
  isChanging: boolean;
  by: object;
}

export class SharedMap {
  /** Null until a reader changes the map. */
  readonly edit = signal<Edit | null>(null);
  /** This is added to every figure's seed, so figures that share a seed still share one after `throwAgain`. */
  readonly seedShift = signal(0);
  /** Counts the times that every figure was put back as its author made it. */
  readonly resets = signal(0);

  throwAgain(): void {
    this.seedShift.value = randomSeed();
  }

  reset(): void {
    batch(() => {
      this.edit.value = null;
      this.seedShift.value = 0;
      this.resets.value++;
    });
  }
}
