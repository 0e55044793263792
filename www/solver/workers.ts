// The workers that all the viewers of a page share. Each starts at its first request.

import { signal } from "@preact/signals";
import { PATIENCE_MS, Pool } from "../../js/workers/pool.js";
import type { Remote, Spawn } from "../../js/workers/remote.js";
import type { Problem, Rings } from "./run.ts";
import type { Service } from "./service.ts";

export type PageWorker = Remote<Service>;

export class Workers {
  readonly pool: Pool<Service>;
  /** Holds the tables of the solves on screen. */
  readonly lead: PageWorker;
  /** For work that an edit must not cancel: files, placing points, and pictures that are not on screen. */
  readonly side: PageWorker;
  /** Measures the experiments. */
  readonly lab: PageWorker;
  /** Increases whenever the lead may have been lost, and with it the tables of every viewer. */
  readonly losses = signal(0);
  #land: Promise<Rings> | undefined;

  constructor(
    spawn: Spawn,
    readonly mostHelpers = Number.POSITIVE_INFINITY,
  ) {
    this.pool = new Pool(spawn);
    this.lead = this.pool.reserve();
    this.side = this.pool.reserve();
    this.lab = this.pool.reserve();
    this.lead.onDeath = () => this.losses.value++;
  }

  /** WebAssembly cannot be interrupted, so a worker that is stuck on unwanted `work` is replaced. */
  abandon(worker: PageWorker, work: Promise<unknown>): void {
    const timer = setTimeout(() => {
      worker.close("interrupted");
      this.losses.value++;
    }, PATIENCE_MS);
    const keep = () => clearTimeout(timer);
    work.then(keep, keep);
  }

  /** The outline is the same for every map on the globe. */
  land(onGlobe: Problem): Promise<Rings> {
    this.#land ??= this.side.call("land", onGlobe).catch((error) => {
      this.#land = undefined;
      throw error;
    });
    return this.#land;
  }
}
