// One solve of a scene: its session on a worker, and the run that the driver's events add up to.

import { PATIENCE_MS } from "../../js/workers/pool.js";
import type { Remote, Session } from "../../js/workers/remote.js";
import type { Output, Event as SolveEvent } from "../../pkg/portal_routes.js";
import { Details } from "./details.ts";
import { customerCount, type Run, type Scene } from "./run.ts";
import type { Service } from "./service.ts";
import type { ShownSolve } from "./shown-solve.ts";
import { lead, pool } from "./workers.ts";

export type Progress = Pick<Extract<SolveEvent, { kind: "progress" }>, "stage" | "fraction">;

/** Above this many customers there are groups for more helpers, but each one's tables are large. */
const MANY_CUSTOMERS = 3000;

function helpersFor(scene: Scene): number {
  const hasManyTrials = (scene.parameters.clusterings ?? 0) > 2;
  const most = customerCount(scene) <= MANY_CUSTOMERS ? 4 : hasManyTrials ? 2 : 8;
  return Math.min(most, Math.max(2, navigator.hardwareConcurrency - 1));
}

export class Solve {
  run: Run;
  #session: Session<ShownSolve> | undefined;
  readonly #stopping = new AbortController();
  readonly #answering = new Set<Promise<void>>();

  constructor(
    task: Pick<Run, "scene" | "draft" | "followed" | "earlier">,
    private readonly worker: Remote<Service> = lead,
  ) {
    this.run = { ...task, ended: false, details: new Details(), points: task.scene.problem.points };
  }

  /** Calls `onChange` whenever `run` has grown or there is progress. */
  async start(onChange: (progress?: Progress) => void = () => {}): Promise<void> {
    const { scene, draft, details, followed } = this.run;
    const { signal } = this.#stopping;
    const helpers = draft || this.worker !== lead ? 0 : helpersFor(scene);
    try {
      if (!this.#session && this.worker === lead) await lead.interrupt(PATIENCE_MS);
      if (signal.aborted) return;
      const isResumed = this.#session !== undefined;
      this.#session ??= this.worker.open("solve", scene, { helpers, outputs: true, draft, shown: followed });
      const session = this.#session;
      const prepare = async (): Promise<void> => {
        const layout = await (isResumed ? session.call("polishAgain") : session.call("layout"));
        this.run = { ...this.run, ...(layout ?? {}) };
        onChange();
      };
      const advance = async (finished: object[], stop: boolean): Promise<SolveEvent[]> => {
        const { events, bends } = await session.call("advance", finished, stop);
        details.learn(bends);
        for (const event of events) if (event.kind === "output") this.run = withOutput(this.run, event.output);
        onChange(events.findLast((event) => event.kind === "progress"));
        return events;
      };
      // The worker answers in order, so the first slice need not wait for a message to go there and back.
      await Promise.all([prepare(), pool.drive({ input: scene, helpers, advance, signal })]);
    } finally {
      this.run = { ...this.run, ended: true };
    }
  }

  /** Makes the next `start` go on from the end, for this scene with one more extra polish. */
  extendTo(scene: Scene): void {
    this.run = { ...this.run, scene, ended: false };
  }

  /** Ends after the current slice, with the best routes so far. */
  stop(): void {
    this.#stopping.abort();
  }

  /** Stops, and frees the worker's tables. The run's questions then stay unanswered. */
  close(): void {
    this.stop();
    this.#session?.close();
  }

  /** Sends the picture's new questions to the worker. */
  answerQuestions(onAnswer: () => void = () => {}): void {
    const { details } = this.run;
    if (!this.#session) return;
    for (const { key, method, args } of details.takeQuestions()) {
      const answering: Promise<void> = this.#session
        .call(method, ...args)
        .then((answer) => details.answer(key, answer))
        // A run whose worker is lost is being replaced, so its picture no longer matters.
        .then(onAnswer, () => {})
        .finally(() => this.#answering.delete(answering));
      this.#answering.add(answering);
    }
  }

  /** Repeats `draw` until it lacks nothing. */
  async completed<T>(draw: () => T, onAnswer?: () => void): Promise<T> {
    for (;;) {
      const drawn = draw();
      this.answerQuestions(onAnswer);
      if (this.#answering.size === 0) return drawn;
      await Promise.all(this.#answering);
    }
  }
}

function withOutput(run: Run, output: Output): Run {
  if (!("trial" in output)) return { ...run, ...output };
  return { ...run, trials: [...(run.trials ?? []), output.trial].sort((a, b) => a.index - b.index) };
}
