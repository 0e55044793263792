// One solve: the stages in order, each a call to a worker, with the clusterings spread over a pool.

import { Details } from "./details.ts";
import { helper, Remote } from "./remote.ts";
import { customerCount, type Run, type Scene } from "./run.ts";

export interface Progress {
  stage: "prepare" | "dp" | "trials" | "rerun" | "polish" | "bound";
  fraction: number;
}

export interface Listener {
  run(run: Run): void;
  progress(progress: Progress): void;
  detail(): void;
}

/** The share of the full effort that a draft spends. */
const DRAFT_EFFORT = 0.015;
/** How long a worker may go on with stale work before it is replaced. */
const PATIENCE_MS = 250;
/** How often a long stage shows its best routes so far. */
const REFRESH_MS = 1500;
/** Above this many customers each worker's tables are large, so fewer run at once. */
const MANY_CUSTOMERS = 3000;

/** Holds the tables of the run on screen. */
export const lead = new Remote();
const pool = Array.from({ length: Math.min(4, Math.max(2, navigator.hardwareConcurrency - 1)) }, () => new Remote());
let lastSession = 0;

export class Solve {
  readonly #id = ++lastSession;
  readonly #input: Scene;
  #stopped = false;
  run: Run;

  constructor(
    scene: Scene,
    draft: boolean,
    private readonly listener: Listener,
    private readonly remote = lead,
  ) {
    this.#input = draft ? narrowed(scene) : scene;
    const details = new Details(remote, this.#id, listener.detail);
    this.run = { scene, draft, ended: false, details, points: scene.problem.points };
  }

  /** Ends after the current slice, with the best routes so far. */
  stop(): void {
    this.#stopped = true;
    for (const worker of pool) worker.interrupt(PATIENCE_MS);
  }

  async start(): Promise<void> {
    try {
      if (this.remote === lead) await lead.interrupt(PATIENCE_MS);
      if (!this.#stopped) await this.#stages();
    } finally {
      this.#add({ ended: true });
    }
  }

  async #stages(): Promise<void> {
    const id = this.#id;
    const { details } = this.run;
    this.listener.progress({ stage: "prepare", fraction: 0 });
    const [, layout] = await Promise.all([this.remote.call("open", id, this.#input), this.remote.call("layout", id)]);
    this.#add(layout);
    if (this.#stopped) return;
    this.#add(await this.remote.call("prepare", id));

    const completed: NonNullable<Run["completed"]>[] = [];
    await this.#repeat("dp", async () => {
      const progress = await this.remote.call("runDp", id);
      completed.push(progress.completed);
      return progress;
    });
    if (this.#stopped) return;
    this.#add({ completed: completed.flat(), ...details.learn(await this.remote.call("lift", id)) });

    await this.#tryClusterings();
    for (const [stage, output] of [
      ["rerun", "reruns"],
      ["polish", "polishing"],
    ] as const) {
      if (this.#stopped) return;
      await this.#improve(stage);
      const [improvements, solution] = await Promise.all([
        this.remote.call("improvements", id, output),
        this.remote.call("solution", id),
      ]);
      this.#add({ [output]: details.learn(improvements), solution: details.learn(solution) });
    }
    if (this.run.draft || this.#stopped) return;
    await this.#repeat("bound", () => this.remote.call("improve", id, "bound"));
    this.#add({ solution: details.learn(await this.remote.call("solution", id)) });
  }

  async #tryClusterings(): Promise<void> {
    const { lifted, hierarchy, plan, details, draft, scene } = this.run;
    if (!lifted || !hierarchy || !plan) return;
    const id = this.#id;
    this.#add({ trials: [{ index: hierarchy.index, mu: hierarchy.mu, cost: lifted.cost, routes: lifted.routes }] });

    const work = async (worker: Remote): Promise<void> => {
      let opened = worker === this.remote;
      try {
        if (!opened) await worker.interrupt(PATIENCE_MS);
        while (!this.#stopped) {
          const index = await this.remote.call("nextTrial", id);
          if (index === undefined || this.#stopped) return;
          // The clustering on screen has been run already, by the worker that shows it.
          const runner = index === hierarchy.index ? this.remote : worker;
          if (runner === worker && !opened) {
            opened = true;
            await worker.call("open", id, this.#input);
          }
          if (this.#stopped) return;
          const trial = await runner.call("runTrial", id, index);
          if (this.#stopped) return;
          const solution = details.learn(await this.remote.call("acceptTrial", id, trial));
          const others = this.run.trials?.filter((other) => other.index !== index) ?? [];
          const trials = [...others, trial].sort((a, b) => a.index - b.index);
          this.#add({ solution, trials });
          this.listener.progress({ stage: "trials", fraction: trials.length / solution.derandomization.size });
        }
      } catch (error) {
        if (!this.#stopped) throw error;
      } finally {
        if (opened && worker !== this.remote) worker.call("close", id).catch(() => {});
      }
    };
    this.listener.progress({ stage: "trials", fraction: 0 });
    const workers = draft ? [this.remote] : pool.slice(0, customerCount(scene) > MANY_CUSTOMERS ? 2 : undefined);
    await Promise.all(workers.map(work));
  }

  async #improve(stage: "rerun" | "polish"): Promise<void> {
    let shownAt = performance.now();
    await this.#repeat(stage, async () => {
      if (performance.now() > shownAt + REFRESH_MS) {
        this.#add({ solution: this.run.details.learn(await this.remote.call("solution", this.#id)) });
        shownAt = performance.now();
      }
      return this.remote.call("improve", this.#id, stage);
    });
  }

  async #repeat(stage: Progress["stage"], slice: () => Promise<{ done: boolean; fraction: number }>): Promise<void> {
    while (!this.#stopped) {
      const { done, fraction } = await slice();
      if (done) return;
      this.listener.progress({ stage, fraction });
    }
  }

  #add(outputs: Partial<Run>): void {
    this.run = { ...this.run, ...outputs };
    this.listener.run(this.run);
  }
}

/** A draft of a scene that is not on screen. Release its details when done. */
export async function sketch(scene: Scene): Promise<Run> {
  const solve = new Solve(scene, true, { run() {}, progress() {}, detail() {} }, helper);
  await solve.start();
  return solve.run;
}

/** The same nets, clusters and portals, with a narrow table and little of everything else. */
function narrowed({ problem, parameters }: Scene): Scene {
  const effort = Math.min(parameters.effort, DRAFT_EFFORT);
  return { problem, parameters: { ...parameters, effort, exact: false, width: null, clusterings: 1, reruns: null } };
}
