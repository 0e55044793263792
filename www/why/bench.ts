// The experiments' own worker, with one run's scene laid out on it.

import type { Hierarchy, Lab, Nets, Plan, Rounded, Setup } from "../../pkg/portal_routes.js";
import type { Carving } from "../draw/regions.ts";
import { Remote } from "../solver/remote.ts";
import { customerCount, type Rings, type Routes, type Run } from "../solver/run.ts";
import type { LabMethod } from "../solver/service.ts";

export type PreparedRun = Run & { plan: Plan; rounded: Rounded; nets: Nets };

export const isPrepared = (run: Run | null): run is PreparedRun => Boolean(run?.plan && run.rounded && run.nets);

export const worker = new Remote();
const SESSION = 0;
/** The run whose scene the worker holds, known by its details, which last as long as it does. */
let opened: Run["details"] | null = null;

/** For when the worker has been replaced. */
export function forgetScene(): void {
  opened = null;
}
worker.onDeath = forgetScene;

export class Bench {
  /** Set when the finding is no longer wanted, for measurements that take many calls. */
  stale = false;

  constructor(readonly run: PreparedRun) {
    if (opened === run.details) return;
    opened = run.details;
    // Calls are answered in order, and a lost worker fails the next one too.
    for (const call of [worker.call("close", SESSION), worker.call("open", SESSION, run.scene)]) call.catch(() => {});
  }

  get routes(): Routes {
    return this.run.solution?.routes ?? [];
  }

  /** How many clusterings to draw, so that about `points` points are clustered in all. */
  samples(points: number, least: number, most: number): number {
    return Math.max(least, Math.min(most, Math.floor(points / (customerCount(this.run.scene) + 1))));
  }

  lab<Method extends LabMethod>(method: Method, setup: Setup): Promise<ReturnType<Lab[Method]>> {
    return worker.call("lab", SESSION, method, setup) as Promise<ReturnType<Lab[Method]>>;
  }

  balls(centres: number[], radius: number): Promise<Rings[]> {
    return worker.call("balls", SESSION, centres, radius);
  }

  /** With regions down to `level` only, as a large scene's finer ones take seconds to outline. */
  async carving(hierarchy: Hierarchy, level: number): Promise<Carving> {
    return { hierarchy, regions: await worker.call("regions", SESSION, hierarchy, level) };
  }

  /** Teaches the run the true shapes of these walks' edges. */
  async bend(walks: number[][]): Promise<void> {
    this.run.details.learn(await worker.call("bend", SESSION, walks));
  }
}
