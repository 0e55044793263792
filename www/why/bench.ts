// What an experiment measures with: one run's scene, laid out on a worker of the pool.

import type { Session } from "../../js/workers/remote.js";
import type { Lab, Setup } from "../../pkg/lab.js";
import type { Hierarchy, Nets, Plan, Rounded } from "../../pkg/portal_routes.js";
import type { Carving } from "../draw/regions.ts";
import { closed } from "../solver/edges.ts";
import type { Figures } from "../solver/figures.ts";
import { customerCount, type Rings, type Routes, type Run } from "../solver/run.ts";
import { pool } from "../solver/workers.ts";

export type PreparedRun = Run & { plan: Plan; rounded: Rounded; nets: Nets };

export const isPrepared = (run: Run | null): run is PreparedRun => Boolean(run?.plan && run.rounded && run.nets);

export const worker = pool.reserve();

interface Sessions {
  lab: Session<Lab>;
  figures: Session<Figures>;
}

export function openSessions(on: typeof worker, { problem, parameters }: Run["scene"]): Sessions {
  const lab = on.open("lab", problem, parameters.epsilon, parameters.scale, parameters.seed);
  return { lab, figures: on.open("figures", problem) };
}

/** `details` stands for the run, whose object is replaced as it grows. */
let opened: (Sessions & { details: Run["details"] }) | undefined;

function sessionsFor({ details, scene }: Run): Sessions {
  if (opened?.details === details && !opened.lab.isLost()) return opened;
  opened?.lab.close();
  opened?.figures.close();
  opened = { details, ...openSessions(worker, scene) };
  return opened;
}

export class Bench {
  /** Set when the finding is no longer wanted, for measurements that take many calls. */
  stale = false;
  readonly #sessions: Sessions;

  constructor(
    readonly run: PreparedRun,
    sessions = sessionsFor(run),
  ) {
    this.#sessions = sessions;
  }

  get routes(): Routes {
    return this.run.solution?.routes ?? [];
  }

  /** How many clusterings to draw, so that about `points` points are clustered in all. */
  samples(points: number, least: number, most: number): number {
    return Math.max(least, Math.min(most, Math.floor(points / (customerCount(this.run.scene) + 1))));
  }

  lab<Method extends Exclude<keyof Lab, "free" | symbol>>(method: Method, setup: Setup) {
    return this.#sessions.lab.call(method, ...([setup] as never)) as Promise<ReturnType<Lab[Method]>>;
  }

  balls(centres: number[], radius: number): Promise<Rings[]> {
    return this.#sessions.figures.call("balls", centres, radius);
  }

  /** With regions down to `level` only, as a large scene's finer ones take seconds to outline. */
  async carving(hierarchy: Hierarchy, level: number): Promise<Carving> {
    return { hierarchy, regions: await this.#sessions.figures.call("regions", hierarchy, level) };
  }

  /** Teaches the run the true shapes of these walks' edges, and of their ends' ways to the depot. */
  async bend(walks: number[][]): Promise<void> {
    this.run.details.learn(await this.#sessions.figures.call("bends", walks.map(closed)));
  }
}
