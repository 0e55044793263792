// Going from picture to picture, and in and out of the view.

import { END } from "../draw/timeline.ts";
import type { Scene } from "../solver/run.ts";
import { leaveDeck } from "../state/decks.ts";
import { edit } from "../state/editing.ts";
import { seek } from "../state/playback.ts";
import { withSettings } from "../state/scene.ts";
import { notify, set, state } from "../state/store.ts";
import { experiments } from "./experiments/index.ts";
import { currentOutcome } from "./measuring.ts";
import { EXPERIMENT_IDS, type ExperimentId, go, isShown, KNOBS, place, turn } from "./place.ts";
import { words } from "./text/index.ts";

/** The viewer's scene, and the same with the parameters that the experiments were opened with. */
let adapted: { own: Scene; meeting: Scene } | null = null;

const neighbour = (by: 1 | -1): ExperimentId | undefined => EXPERIMENT_IDS[EXPERIMENT_IDS.indexOf(place().id) + by];

/** The names of an experiment's pictures, if it has several. */
export function phaseNames(): string[] {
  const outcome = currentOutcome();
  return outcome && "finding" in outcome ? (experiments[outcome.id].phases?.(outcome.finding) ?? []) : [];
}

export const phase = (): number => Math.max(0, Math.min(place().knobs.phase ?? 0, phaseNames().length - 1));

export function open(id: ExperimentId): void {
  go({ id, knobs: {} });
  // A selected point would keep the arrow keys.
  set({ point: null, ask: null, marks: [] });
}

export const skip = (toEnd: boolean): void => open(EXPERIMENT_IDS.at(toEnd ? -1 : 0) ?? place().id);

export const canStep = (by: 1 | -1): boolean => phaseNames()[phase() + by] !== undefined || neighbour(by) !== undefined;

/** Through an experiment's pictures first, and backwards into the last picture of the one before. */
export function step(by: 1 | -1): void {
  const [next, id] = [phase() + by, neighbour(by)];
  if (phaseNames()[next] !== undefined) turn({ phase: next || undefined });
  else if (id) {
    open(id);
    if (by < 0 && experiments[id].phases) turn({ phase: KNOBS.phase[1] });
  }
}

/** With ε and s in the paper's range, outside which its lemmas claim nothing. */
export function meetingConditions(scene: Scene): Scene {
  const { epsilon, scale } = scene.parameters;
  if (epsilon < 1 / 8 && scale >= 6) return scene;
  // Complete tables seldom fit once clusters have so many children.
  return withSettings(scene, {
    epsilon: epsilon < 1 / 8 ? epsilon : 0.1,
    scale: Math.max(6, scale),
    complete: false,
    segments: null,
  });
}

export function close(): void {
  if (adapted?.meeting.parameters === state.scene.parameters)
    edit({ ...state.scene, parameters: adapted.own.parameters });
  adapted = null;
  set({ why: null });
  seek(END);
}

export function toggleExperiments(): void {
  if (isShown() && !state.deck?.isPlaying) {
    close();
    return;
  }
  leaveDeck();
  const meeting = meetingConditions(state.scene);
  if (meeting !== state.scene) {
    adapted = { own: state.scene, meeting };
    edit(meeting);
    const { epsilon, scale } = meeting.parameters;
    notify({ kind: "note", lines: () => [words.adapted({ epsilon, scale })], aboutScene: true });
  }
  open(place().id);
}
