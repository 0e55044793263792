// One solve of a scene: its session on a worker, and the run that the driver's events add up to.

import { type Signal, signal } from "@preact/signals";
import type { Arguments, Result, Session } from "../../js/workers/remote.js";
import type { Lab } from "../../pkg/lab.js";
import type { Output, Event as SolveEvent } from "../../pkg/portal_routes.js";
import { Bends, type Corners } from "./edges.ts";
import type { MetricShapes } from "./geometry.ts";
import { customerCount, type Run, type Scene, type Task } from "./run.ts";
import type { ShownSolve } from "./shown-solve.ts";
import type { PageWorker, Workers } from "./workers.ts";

export type Progress = Pick<Extract<SolveEvent, { kind: "progress" }>, "stage" | "fraction">;

/** What a picture may ask for. These are too many to send with the run. */
type Detail = Exclude<
  keyof ShownSolve & string,
  "advance" | "firstStages" | "polishAgain" | "prove" | "layout" | "free"
>;

export interface LabSessions {
  worker: PageWorker;
  lab: Session<Lab>;
  shapes: Session<MetricShapes>;
}

/** Above this many customers there are groups for more helpers, but each one's tables are large. */
const MANY_CUSTOMERS = 3000;

function helpersFor(scene: Scene): number {
  const hasManyTrials = (scene.parameters.clusterings ?? 0) > 2;
  const most = customerCount(scene) <= MANY_CUSTOMERS ? 4 : hasManyTrials ? 2 : 8;
  return Math.min(most, Math.max(2, navigator.hardwareConcurrency - 1));
}

/** A drawing of up to this many customers is proved unasked, within steps that take a second or two. */
const UNASKED_PROOF = { customers: 50, goal: { gap: 0, steps: 2e8 } };

/** Whoever switches the polish off, or chooses the paper's tables, wants to see those tables' own routes. */
function isProvedUnasked({ scene, draft, until, plan, solution }: Run): boolean {
  const { gap, polish, complete, exact } = scene.parameters;
  const isUsual = gap === null && polish && !complete && !exact && !draft && until === "result";
  return isUsual && solution?.optimal === false && !plan?.unprovable && customerCount(scene) <= UNASKED_PROOF.customers;
}

export class Solve {
  readonly #run: Signal<Run>;
  readonly #stopping = new AbortController();
  readonly #answers = new Map<string, Promise<unknown>>();
  #session: Session<ShownSolve> | undefined;
  #lab: LabSessions | undefined;
  /** The slice of work that the worker has in hand, once it has shown that it runs. */
  #slice: Promise<unknown> | undefined;
  /** How a finished session is to go on. */
  #resume: ((session: Session<ShownSolve>) => Promise<void>) | undefined;
  isClosed = false;

  /** A solve in the background takes no helpers, and leaves the lead to those on screen. */
  constructor(
    readonly workers: Workers,
    task: Task & Pick<Run, "draft" | "earlier">,
    private readonly isBackground = false,
  ) {
    this.#run = signal({ ...task, ended: false, bends: new Bends(), points: task.scene.problem.points });
  }

  get run(): Run {
    return this.#run.value;
  }

  get isLost(): boolean {
    return this.#session?.isLost() ?? false;
  }

  get #worker(): PageWorker {
    return this.isBackground ? this.workers.side : this.workers.lead;
  }

  /** Calls `onChange` whenever the run has grown or there is progress. A picture can do without what `onFault` hears of. */
  async start(onChange: (progress?: Progress) => void, onFault: (error: unknown) => void): Promise<void> {
    const { scene, draft, followed, until } = this.#run.peek();
    const { signal } = this.#stopping;
    const isAlone = draft || this.isBackground || until !== "result";
    const helpers = isAlone ? 0 : Math.min(helpersFor(scene), this.workers.mostHelpers);
    try {
      if (signal.aborted) return;
      this.#session ??= this.#worker.open("solve", scene, { helpers, outputs: true, draft, shown: followed });
      const session = this.#session;
      const layOut = async (): Promise<void> => {
        const layout = await session.call("layout");
        this.#add(layout);
        onChange();
        if (layout.backdrop.globe) await this.workers.land(scene.problem).then((land) => this.#add({ land }), onFault);
      };
      const advance = async (finished: object[], stop: boolean): Promise<SolveEvent[]> => {
        const slice =
          until === "hierarchy" && followed === 0
            ? session.call("firstStages")
            : session.call("advance", finished, stop);
        this.#slice = slice;
        const { events, bends } = await slice;
        const outputs = events.flatMap((event) => (event.kind === "output" ? event.output : []));
        this.#run.peek().bends.learn(bends);
        this.#run.value = outputs.reduce(withOutput, this.#run.peek());
        onChange(events.findLast((event) => event.kind === "progress"));
        return until !== "result" && this.#run.peek().lifted ? [{ kind: "done" }] : events;
      };
      const drive = (helpers: number) => this.workers.pool.drive({ input: scene, helpers, advance, signal });
      // The worker answers in order, so the first slice need not wait for a message to go there and back.
      await Promise.all([this.#resume?.(session) ?? layOut(), drive(helpers)]);
      if (signal.aborted || !isProvedUnasked(this.#run.peek())) return;
      onChange({ stage: "proof", fraction: 0 });
      await Promise.all([session.call("prove", UNASKED_PROOF.goal), drive(0)]);
    } finally {
      this.#add({ ended: true });
    }
  }

  /** Makes the next `start` go on from the end, for this scene with a gap to prove or one more extra polish. */
  extendTo(scene: Scene, stage: "polish" | "proof"): void {
    const goal = { gap: scene.parameters.gap ?? 0 };
    this.#resume = (session) => (stage === "proof" ? session.call("prove", goal) : session.call("polishAgain"));
    this.#add({ scene, ended: false });
  }

  /** Ends after the current slice, with the best routes so far. */
  stop(): void {
    this.#stopping.abort();
  }

  /** Stops a solve whose result no one wants. If its worker is stuck on it, that is replaced. */
  abandon(): void {
    this.stop();
    if (this.#slice && !this.isBackground && this.#worker.isReady) this.workers.abandon(this.#worker, this.#slice);
  }

  /** Stops, and frees what the workers hold for it. */
  close(): void {
    this.stop();
    this.isClosed = true;
    for (const session of [this.#session, this.#lab?.lab, this.#lab?.shapes]) session?.close();
  }

  /** Asks the worker once, and then remembers the answer. The true shapes of the edges in it go to the run's `bends`. */
  ask<Method extends Detail>(
    method: Method,
    ...args: Arguments<ShownSolve[Method]>
  ): Promise<Result<ShownSolve[Method]>> {
    const key = JSON.stringify([method, args]);
    const asking = async (): Promise<unknown> => {
      const answer = (await this.#session?.call(method, ...args)) as { bends?: Corners };
      if (answer.bends) this.#run.peek().bends.learn(answer.bends);
      return answer;
    };
    if (!this.#answers.has(key)) {
      const answer = asking();
      this.#answers.set(key, answer);
      answer.catch(() => this.#answers.delete(key));
    }
    return this.#answers.get(key) as Promise<Result<ShownSolve[Method]>>;
  }

  /** The scene laid out for the experiments, on a worker whose long calls hold up no edit. */
  labSessions(): LabSessions {
    if (this.#lab && !this.#lab.lab.isLost()) return this.#lab;
    const { problem, parameters } = this.#run.peek().scene;
    const worker = this.isBackground ? this.workers.side : this.workers.lab;
    const lab = worker.open("lab", problem, parameters.epsilon, parameters.scale, parameters.seed);
    this.#lab = { worker, lab, shapes: worker.open("shapes", problem) };
    return this.#lab;
  }

  #add(parts: Partial<Run>): void {
    this.#run.value = { ...this.#run.peek(), ...parts };
  }
}

function withOutput(run: Run, output: Output): Run {
  if (!("trial" in output)) return { ...run, ...output };
  return { ...run, trials: [...(run.trials ?? []), output.trial].sort((a, b) => a.index - b.index) };
}
