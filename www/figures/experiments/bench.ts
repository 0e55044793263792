// A bench is what an experiment measures with: one run's scene, loaded on a worker.

import type { Lab, Setup } from "../../../pkg/lab.js";
import type { Hierarchy } from "../../../pkg/portal_routes.js";
import { closed } from "../../solver/edges.ts";
import { customerCount, type Rings, type Routes } from "../../solver/run.ts";
import type { LabSessions, Solve } from "../../solver/solve.ts";
import type { PictureRequest } from "../figure.ts";
import type { Carving } from "../parts/regions.ts";
import type { Clustered } from "../parts/rows.ts";

type BenchRequest = PictureRequest & { run: Clustered };

export function withBench<Finding>(
  request: BenchRequest,
  measure: (bench: Bench) => Promise<Finding>,
): Promise<Finding> {
  const { workers } = request.solve;
  const sessions = request.solve.labSessions();
  const measuring = measure(new Bench(request.run, request.solve, sessions, request.isStale));
  // Only the lab's worker may be replaced to cancel a measurement. Any other has work that must not be lost.
  if (sessions.worker === workers.lab)
    request.signal.addEventListener("abort", () => workers.abandon(workers.lab, measuring));
  return measuring;
}

export class Bench {
  constructor(
    readonly run: Clustered,
    readonly solve: Solve,
    private readonly sessions: LabSessions,
    /** Whether the finding is no longer wanted, for measurements that take many calls. */
    readonly isStale: () => boolean,
  ) {}

  get routes(): Routes {
    return this.run.solution?.routes ?? [];
  }

  /** How many clusterings to draw, so that about `points` points are clustered in all. */
  samples(points: number, least: number, most: number): number {
    return Math.max(least, Math.min(most, Math.floor(points / (customerCount(this.run.scene) + 1))));
  }

  lab<Method extends Exclude<keyof Lab, "free" | symbol>>(method: Method, setup: Setup) {
    return this.sessions.lab.call(method, ...([setup] as never)) as Promise<ReturnType<Lab[Method]>>;
  }

  balls(centres: number[], radius: number): Promise<Rings[]> {
    return this.sessions.shapes.call("balls", centres, radius);
  }

  /** Outlines regions only down to `level`, because a large scene's finer ones take seconds. */
  async carving(hierarchy: Hierarchy, level: number): Promise<Carving> {
    return { hierarchy, regions: await this.sessions.shapes.call("regions", hierarchy, level) };
  }

  /** Adds to the run the true shapes of these walks' edges, and of the edges from their ends to the depot. */
  async bend(walks: number[][]): Promise<void> {
    this.run.bends.learn(await this.sessions.shapes.call("bends", walks.map(closed)));
  }
}
