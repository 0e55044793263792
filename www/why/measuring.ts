// Keeps the finding in step with the scene and the knobs, one measurement at a time.

import type { Run } from "../solver/run.ts";
import { redraw, state, watch } from "../state/store.ts";
import { Bench, isPrepared, worker } from "./bench.ts";
import { experiments } from "./experiments/index.ts";
import { type ExperimentId, isShown, place } from "./place.ts";

/** How long the worker may go on with a finding that no one will look at. */
const PATIENCE_MS = 400;

type Outcome = { id: ExperimentId; run: Run } & ({ finding: unknown } | { error: unknown });

let outcome: Outcome | null = null;
let active: { id: ExperimentId; bench: Bench } | null = null;

/** For a moment after an edit, that of the scene before. */
export const currentOutcome = (): Outcome | null => (outcome?.id === place().id && state.run ? outcome : null);

export const isMeasuring = (): boolean => active !== null;

/** Null while there is nothing to measure. */
function wanted() {
  const { run } = state;
  const { id, knobs } = place();
  if (!isShown() || !isPrepared(run)) return null;
  const cost = experiments[id].onRoutes ? run.solution?.cost : 0;
  const { phase, ...measured } = knobs;
  return cost === undefined ? null : { id, run, knobs, inputs: [id, run.details, cost, JSON.stringify(measured)] };
}

export function startMeasuring(): void {
  watch(
    () => wanted()?.inputs ?? [state.run === null, state.run?.ended],
    () => {
      const next = wanted();
      if (!state.run || (!next && state.run.ended)) outcome = null;
      if (!active) return void measure();
      active.bench.stale = true;
      // Ending each measurement for the next would leave a drag with none.
      if (active.id !== next?.id) worker.interrupt(PATIENCE_MS);
    },
  );
}

async function measure(): Promise<void> {
  const next = wanted();
  if (!next) return redraw();
  const { id, run, knobs } = next;
  const bench = new Bench(run);
  const show = (finding: unknown): void => {
    if (wanted()) outcome = { id, run, finding };
    redraw();
  };
  active = { id, bench };
  redraw();
  try {
    show(await experiments[id].measure(bench, knobs, show));
  } catch (error) {
    if (!bench.stale) outcome = { id, run, error };
  }
  active = null;
  if (bench.stale) measure();
  else redraw();
}
