// Keeps the run in step with the scene: a draft at once, then the full solve. A change cancels what is stale.

import { WorkerLost } from "../solver/protocol.ts";
import { customerCount, type Run, type Scene } from "../solver/run.ts";
import { lead, Solve } from "../solver/solve.ts";
import { t } from "../text/index.ts";
import { canUndo, edit, undo } from "./editing.ts";
import { codeOf, wordFailure } from "./failure.ts";
import { currentShapes } from "./picture.ts";
import { withProblem, withSettings } from "./scene.ts";
import { type Action, notify, redraw, set, state, watch } from "./store.ts";

/** Above this many customers even a draft is not immediate, so the stages are shown as they come. */
const DRAFT_LIMIT = 1500;

let active: Solve | null = null;
/** The scene whose worker has died once already: a second death is the scene's fault. */
let retried: Scene | null = null;

export function startSolving(): void {
  watch(() => [state.scene, state.gesture, state.run === null], advance);
  let shown: Run["details"] | undefined;
  watch(
    () => [state.run?.details],
    () => {
      shown?.release();
      shown = state.run?.details;
    },
  );
  // The tables died with the worker, so a finished run is made again too.
  lead.onDeath = () => {
    if (!active && state.status === "done") begin(false);
  };
}

export function stopSolving(): void {
  if (!active) return;
  set({ stopped: true });
  active.stop();
}

export const solveAgain = (): void => begin(false);

function advance(): void {
  const { scene, gesture, run } = state;
  if (active?.run.scene === scene) return;
  // Cancelling each draft for the next would leave a drag with none.
  if (gesture && active?.run.draft) return;
  if (run?.scene !== scene) begin(run !== null && customerCount(scene) <= DRAFT_LIMIT);
  else if (run.draft && !gesture && state.status === "solving" && !state.stopped) begin(false);
  else if (active) begin(false);
}

function begin(draft: boolean): void {
  abandon();
  set({ status: "solving", stopped: false, progress: null });
  if (state.gesture && !draft) return;
  const progressive = state.run === null || customerCount(state.scene) > DRAFT_LIMIT;
  const solve: Solve = new Solve(state.scene, draft, {
    run: (run) => solve === active && progressive && set({ run }),
    progress: (progress) => solve === active && !draft && set({ progress }),
    detail: redraw,
  });
  active = solve;
  solve.start().then(
    () => finish(solve),
    (error) => fail(solve, error),
  );
}

function abandon(): void {
  active?.stop();
  if (active && active.run.details !== state.run?.details) active.run.details.release();
  active = null;
}

async function finish(solve: Solve): Promise<void> {
  const { run } = solve;
  // With its regions and balls at hand, the new run replaces the old without a flicker.
  if (solve === active) await run.details.complete(() => currentShapes(run));
  if (solve !== active) return;
  const shownCost = state.run?.scene === run.scene ? (state.run.solution?.cost ?? Infinity) : Infinity;
  if (!state.stopped || (run.solution?.cost ?? Infinity) <= shownCost) set({ run });
  abandon();
  if (!run.draft || state.stopped) set({ status: "done", progress: null });
  advance();
}

function fail(solve: Solve, error: unknown): void {
  if (solve !== active) return;
  const { run } = solve;
  if (error instanceof WorkerLost && retried !== run.scene) {
    retried = run.scene;
    begin(run.draft);
    return;
  }
  set({ run, status: "error", progress: null });
  abandon();
  if (run.scene === state.scene) {
    const back = canUndo() ? [{ label: () => t.page.undo, act: undo }] : [];
    notify({
      kind: "error",
      lines: () => [wordFailure(error)],
      aboutScene: true,
      actions: [...remedies(error), ...back],
    });
  }
  advance();
}

function remedies(error: unknown): Action[] {
  if (error instanceof WorkerLost) return [{ label: () => t.page.solveAgain, act: solveAgain }];
  switch (codeOf(error)) {
    case "demandAboveCapacity":
      return [{ label: () => t.notices.allowSplit, act: () => edit(withProblem(state.scene, { split: true })) }];
    case "tooLargeForExact":
    case "tooManyUnitsForExact":
      return [{ label: () => t.notices.leaveExact, act: () => edit(withSettings(state.scene, { exact: false })) }];
    default:
      return [];
  }
}
