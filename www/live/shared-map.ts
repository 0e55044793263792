// What the live figures of one map have in common. Each keeps its own parameters and its own view.

import { batch, signal } from "@preact/signals";
import { randomSeed } from "../scene/scene.ts";
import type { Problem } from "../solver/run.ts";

export interface Edit {
  problem: Problem;
  /** The drag goes on. */
  isChanging: boolean;
  by: object;
}

export class SharedMap {
  /** Null until a reader changes the map. */
  readonly edit = signal<Edit | null>(null);
  /** It is added to every figure's seed, so that figures that had one seed still have one after a throw. */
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
