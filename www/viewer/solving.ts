// Keeps one viewer's solve in step with its scene: a draft at once, and then the full solve.

import { batch, computed, signal } from "@preact/signals";
import { WorkerLost } from "../../js/workers/remote.js";
import type { Scene, Task } from "../solver/run.ts";
import { customerCount, reaches } from "../solver/run.ts";
import type { Progress } from "../solver/solve.ts";
import { Solve } from "../solver/solve.ts";
import type { Workers } from "../solver/workers.ts";

/** Above this many customers even a draft is not immediate, so the stages are shown as they come. */
const DRAFT_LIMIT = 1500;

/** How far the solving of one task has got. It is due while a gesture keeps the full solve from starting. */
type State = { task: Task | null } & (
  | { phase: "due" | "done" | "stopped" | "failed"; solve?: undefined; progress?: undefined }
  | { phase: "drafting" | "solving" | "stopping"; solve: Solve; progress: Progress }
);

interface Listener {
  /** The solver refused the scene, or its worker died twice. */
  onFailure(error: unknown): void;
  /** Something went wrong that the routes do not depend on. */
  onFault(error: unknown): void;
}

export class Solving {
  readonly #state = signal<State>({ phase: "due", task: null });
  readonly #current = signal<Solve | null>(null);
  /** Those that have not been closed. */
  readonly #open = new Set<Solve>();
  readonly #phase = computed(() => this.#state.value.phase);
  /** The map that the current solve is of, by its subject's id. */
  #mapId = "";

  constructor(
    private readonly workers: Workers,
    private readonly isBackground: boolean,
    private readonly listener: Listener,
  ) {}

  get phase(): State["phase"] {
    return this.#phase.value;
  }

  get progress(): Progress | undefined {
    return this.phase === "drafting" ? undefined : this.#state.value.progress;
  }

  /** The best that there is to look at. For a moment after an edit, it is of the scene before. */
  get current(): Solve | null {
    return this.#current.value;
  }

  /** Call it whenever one of its arguments, the phase or the workers' losses have changed. */
  follow(wanted: Task, mapId: string, isGesture: boolean): void {
    const { phase, task } = this.#state.peek();
    const isSame =
      task?.scene === wanted.scene && task.followed === wanted.followed && reaches(task.until, wanted.until);
    // Another map's routes must not stand in for this one's.
    if (mapId !== this.#mapId && task?.scene !== wanted.scene) this.#current.value = null;
    this.#mapId = mapId;
    const current = this.#current.peek();
    // Cancelling each draft for the next would leave a drag with none.
    if (phase === "drafting" && isGesture && current) return;
    const mustBegin = phase === "due" ? !isGesture : phase === "done" && current?.isLost;
    if (isSame && !mustBegin) return;
    const isEdit = current !== null && current.run.scene !== wanted.scene;
    const draft = isEdit && customerCount(wanted.scene) <= DRAFT_LIMIT;
    if (isGesture && !draft) this.#enter({ phase: "due", task: wanted });
    else this.#begin(wanted, draft ? "drafting" : "solving");
  }

  /** Ends with the best routes so far. */
  stop(): void {
    const state = this.#state.peek();
    if (state.phase !== "solving") return;
    this.#state.value = { ...state, phase: "stopping" };
    state.solve.stop();
  }

  solveAgain(): void {
    const { task } = this.#state.peek();
    if (task) this.#begin(task, "solving");
  }

  /** The finished solve goes on, for its scene with a gap to prove or one more extra polish. */
  extendTo(scene: Scene, stage: "polish" | "proof"): void {
    const solve = this.#current.peek();
    if (!solve) return;
    solve.extendTo(scene, stage);
    this.#launch(solve, "solving", stage);
  }

  /** Frees the workers' tables of every solve that is neither at work, nor current, nor `inUse`. */
  closeAllBut(inUse: (Solve | undefined)[]): void {
    const kept = new Set([...inUse, this.#state.value.solve, this.current]);
    for (const solve of this.#open) {
      if (kept.has(solve)) continue;
      solve.close();
      this.#open.delete(solve);
    }
  }

  dispose(): void {
    this.#enter({ phase: "stopped", task: null });
    this.#current.value = null;
    this.closeAllBut([]);
  }

  #enter(state: State): void {
    const { solve } = this.#state.peek();
    if (solve !== state.solve) solve?.abandon();
    this.#state.value = state;
  }

  #begin({ scene, followed, until }: Task, phase: "drafting" | "solving" | "stopping", isRetry = false): void {
    const draft = phase !== "solving";
    const run = this.#current.peek()?.run;
    const earlier = draft && run?.scene.problem === scene.problem ? (run.earlier ?? run.solution) : undefined;
    const solve = new Solve(this.workers, { scene, followed, until, draft, earlier }, this.isBackground);
    this.#launch(solve, phase, "dp", isRetry);
  }

  #launch(solve: Solve, phase: "drafting" | "solving" | "stopping", stage: Progress["stage"], isRetry = false): void {
    const isAtWork = () => this.#state.peek().solve === solve;
    this.#open.add(solve);
    this.#enter({ phase, task: solve.run, solve, progress: { stage, fraction: 0 } });
    solve
      .start((progress) => isAtWork() && this.#showProgress(solve, progress), this.listener.onFault)
      .then(
        () => isAtWork() && this.#finish(solve),
        (error) => isAtWork() && this.#fail(solve, error, isRetry),
      );
  }

  /** A solve that has just begun takes the screen only if there is nothing better to look at meanwhile. */
  #showProgress(solve: Solve, progress?: Progress): void {
    const state = this.#state.peek();
    const shown = this.#current.peek()?.run;
    const isBetter = !shown || !reaches(shown.until, solve.run.until) || customerCount(solve.run.scene) > DRAFT_LIMIT;
    batch(() => {
      // A proof begins when the routes are whole.
      if (isBetter || progress?.stage === "proof") this.#current.value = solve;
      if (progress && state.solve) this.#state.value = { ...state, progress };
    });
  }

  #finish(solve: Solve): void {
    const { run } = solve;
    const isStopped = this.#state.peek().phase === "stopping";
    const shown = this.#current.peek()?.run;
    const shownCost = (shown?.scene === run.scene ? shown.solution?.cost : undefined) ?? Infinity;
    batch(() => {
      if (!isStopped || (run.solution?.cost ?? Infinity) <= shownCost) this.#current.value = solve;
      // Whoever stops wants routes, and a draft is the quickest way to some.
      if (isStopped && !run.solution && shownCost === Infinity && !run.draft) this.#begin(run, "stopping");
      else this.#state.value = { phase: isStopped ? "stopped" : run.draft ? "due" : "done", task: run };
    });
  }

  /** A second death of the worker is the scene's fault. One that was replaced on purpose does not count. */
  #fail(solve: Solve, error: unknown, isRetry: boolean): void {
    const { phase } = this.#state.peek();
    const isInterrupted = error instanceof WorkerLost && error.reason === "interrupted";
    if (isInterrupted || (error instanceof WorkerLost && !isRetry)) {
      this.#begin(
        solve.run,
        phase === "drafting" || phase === "stopping" ? phase : "solving",
        isRetry || !isInterrupted,
      );
      return;
    }
    batch(() => {
      this.#current.value = solve;
      this.#state.value = { phase: "failed", task: solve.run };
    });
    // In a drag, the next scene may be under way already.
    if (this.#state.peek().phase === "failed") this.listener.onFailure(error);
  }
}
