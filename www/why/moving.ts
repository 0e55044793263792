// Going from picture to picture, and in and out of the view.

import { END } from "../draw/timeline.ts";
import type { Scene } from "../solver/run.ts";
import { edit, load } from "../state/editing.ts";
import { seek } from "../state/playback.ts";
import { withSettings } from "../state/scene.ts";
import { notify, set, state } from "../state/store.ts";
import { experiments } from "./experiments/index.ts";
import { isLectureMap, LECTURE_MAP } from "./lecture-map.ts";
import { currentOutcome } from "./measuring.ts";
import { EXPERIMENT_IDS, go, isExperiment, isShown, KNOBS, place, STEP_IDS, type StepId, turn } from "./place.ts";
import { type Stop, slides } from "./slides.ts";
import { words } from "./text/index.ts";

/** The map that the lecture's took the place of. */
let ownMap: Scene | null = null;

/** The viewer's scene, and the same with the parameters that the experiments were opened with. */
let adapted: { own: Scene; meeting: Scene } | null = null;

export const steps = (): readonly StepId[] => (place().lecture ? STEP_IDS : EXPERIMENT_IDS);

export const stepIndex = (): number => steps().indexOf(place().id);

/** The names of an experiment's pictures, if it has several. */
export function phaseNames(): string[] {
  const outcome = currentOutcome();
  return outcome && "finding" in outcome ? (experiments[outcome.id].phases?.(outcome.finding) ?? []) : [];
}

/** None for an experiment. */
export function stops(): Stop[] {
  const { id } = place();
  return isExperiment(id) || !state.run ? [] : slides[id].stops(state.run);
}

const phaseCount = (): number => Math.max(1, phaseNames().length, stops().length);

export const phase = (): number => Math.min(place().knobs.phase ?? 0, phaseCount() - 1);

export function open(id: StepId): void {
  go({ lecture: place().lecture, id, knobs: {} });
  // A selected point would keep the arrow keys.
  set({ point: null });
}

export const skip = (toEnd: boolean): void => open(steps().at(toEnd ? -1 : 0) ?? place().id);

export const canStep = (by: 1 | -1): boolean =>
  (phase() + by >= 0 && phase() + by < phaseCount()) || steps()[stepIndex() + by] !== undefined;

/** As slides do: through a step's pictures first, and backwards into the last picture of the step before. */
export function step(by: 1 | -1): void {
  const [next, id] = [phase() + by, steps()[stepIndex() + by]];
  if (next >= 0 && next < phaseCount()) turn({ phase: next || undefined });
  else if (id) {
    open(id);
    if (by < 0 && (isExperiment(id) ? experiments[id].phases : stops().length > 1)) turn({ phase: KNOBS.phase[1] });
  }
}

/** The other map that the lecture could be given on. */
export const otherMap = (): Scene | null => (isLectureMap(state.scene) ? ownMap : LECTURE_MAP);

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
  if (place().lecture && ownMap && isLectureMap(state.scene)) load(ownMap);
  else if (adapted?.meeting.parameters === state.scene.parameters)
    edit({ ...state.scene, parameters: adapted.own.parameters });
  adapted = null;
  set({ why: null });
  seek(END);
}

export function toggleExperiments(): void {
  const { lecture, id } = place();
  if (isShown() && !lecture) {
    close();
    return;
  }
  const meeting = meetingConditions(state.scene);
  if (meeting !== state.scene) {
    adapted = { own: state.scene, meeting };
    edit(meeting);
    const { epsilon, scale } = meeting.parameters;
    notify({ kind: "note", lines: () => [words.adapted({ epsilon, scale })], aboutScene: true });
  }
  go({ lecture: false, id: isExperiment(id) ? id : "packing", knobs: {} });
}

export function toggleLecture(): void {
  if (!place().lecture) {
    if (!isLectureMap(state.scene)) {
      ownMap = state.scene;
      load(LECTURE_MAP);
    }
    go({ lecture: true, id: "problem", knobs: {} });
  } else if (isShown()) close();
  else turn({ paused: undefined });
}

export function leaveScript(): void {
  turn({ paused: 1 });
  seek(END);
}
