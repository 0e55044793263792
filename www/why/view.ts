// The "Why it works" view and the lecture: they take over the panel, the bar and the picture.

import "./why.css";
import { toPixels } from "../draw/camera.ts";
import { customers } from "../draw/parts.ts";
import { faded, type Shape } from "../draw/shapes.ts";
import type { Stage } from "../draw/stage.ts";
import { END } from "../draw/timeline.ts";
import type { XY } from "../solver/run.ts";
import { reportFailure } from "../state/failure.ts";
import { currentCamera, stageOf } from "../state/picture.ts";
import { playTo, seek } from "../state/playback.ts";
import { reducedMotion } from "../state/preferences.ts";
import { type Drag, type Notice, notify, redraw, set, state, watch } from "../state/store.ts";
import { currentTool } from "../ui/canvas/tools.ts";
import { bar } from "./bar.ts";
import { experiments } from "./experiments/index.ts";
import { mapSize, onSheet } from "./figure.ts";
import { currentOutcome, startMeasuring } from "./measuring.ts";
import { phase, skip, step, stepIndex, stops, toggleLecture } from "./moving.ts";
import { panel, title } from "./panel.ts";
import { isExperiment, isShown, place, turn } from "./place.ts";
import type { Stop } from "./slides.ts";
import { loadWords, words } from "./text/index.ts";

export { toggleExperiments, toggleLecture } from "./moving.ts";

const FADE_MS = 450;

let started: Promise<void> | undefined;

export function start(): Promise<void> {
  const translate = () => loadWords(() => state.language).then(redraw, reportFailure);
  started ??= translate().then(() => {
    watch(() => [state.language], translate);
    watch(() => [isShown(), place().lecture, words], takeOver);
    watch(() => [state.why !== null && !isShown()], offerToResume);
    startMeasuring();
    followPhases();
  });
  return started;
}

/** A new object makes the page build the panel and the bar anew. */
function takeOver(): void {
  set({ takeover: isShown() ? { panel, bar, title, step, skip, shapes, press, figure, room } : null, point: null });
}

const resumeNote: Notice = {
  kind: "note",
  lines: () => [words.lecture.paused],
  actions: [{ label: () => words.lecture.resume(stepIndex() + 1), act: toggleLecture }],
};

function offerToResume(): void {
  if (state.why !== null && !isShown()) notify(resumeNote);
  else if (state.note === resumeNote) set({ note: null });
}

/** The picture that is fading out. */
let leaving: { phase: number; since: number } | null = null;

/** A slide plays its chapter up to the phase's stop, and an experiment fades from one phase to the next. */
function followPhases(): void {
  let last: { id: string; phase: number } | null = null;
  const stop = () => stops()[phase()];
  watch(
    () => [isShown(), place().id, phase(), stop()?.time, stop()?.cluster, stop()?.cluster !== undefined && state.run],
    () => {
      const [{ id }, before, now] = [place(), last, stop()];
      last = isShown() && (isExperiment(id) || now) ? { id, phase: phase() } : null;
      leaving = null;
      if (!last) return;
      const moving = !reducedMotion.matches;
      if (now) play(now, moving && (before?.id !== id || before.phase < phase()));
      else seek(END);
      if (!now && moving && before?.id === id) fade(before.phase);
    },
  );
}

function play({ chapter, time, cluster, isAlone }: Stop, animated: boolean): void {
  const start = isAlone ? time - 1 + 1e-6 : (stops()[phase() - 1]?.time ?? 0);
  seek({ chapter, time: animated && cluster === undefined ? start : time });
  set({ cluster: cluster ?? null, row: null });
  if (state.position.time < time) playTo({ chapter, time });
}

function fade(from: number): void {
  const own = { phase: from, since: performance.now() };
  const tick = (): void => {
    if (leaving !== own) return;
    if (performance.now() - own.since >= FADE_MS) leaving = null;
    else requestAnimationFrame(tick);
    redraw();
  };
  leaving = own;
  tick();
}

/** The finding, with the stage of the run that it was measured on. */
function measured() {
  const outcome = currentOutcome();
  if (!outcome || !("finding" in outcome)) return null;
  return { experiment: experiments[outcome.id], finding: outcome.finding, stage: stageOf(outcome.run) };
}

function shapes(stage: Stage): Shape[] | null {
  const now = measured();
  if (!now) return isExperiment(place().id) ? customers(stage, stage.palette.muted) : null;
  const draw = (index: number) => now.experiment.draw(now.stage, now.finding, index);
  const count = now.experiment.phases?.(now.finding).length ?? 1;
  if (!leaving || leaving.phase >= count) return draw(phase());
  const time = (performance.now() - leaving.since) / FADE_MS;
  return [...faded(draw(leaving.phase), 2 - 2 * time), ...faded(draw(phase()), 2 * time)];
}

function room(width: number, height: number): XY | null {
  const { id } = place();
  return isExperiment(id) && experiments[id].figure ? mapSize(width, height, experiments[id].mapShare) : null;
}

function figure(): Shape[] {
  const [now, camera] = [measured(), currentCamera()];
  const [draw, map] = [now?.experiment.figure, room(camera.width, camera.height)];
  return now && draw && map ? onSheet(now.stage, camera, map, (sheet) => draw(sheet, now.finding, phase())) : [];
}

function press(at: XY, point: number | null): Drag | null {
  const camera = currentCamera();
  const [[x, y], map] = [toPixels(camera, at), room(camera.width, camera.height)];
  if (map && (x > map[0] || y > map[1])) return { move() {}, end() {} };
  const now = measured();
  const pick = currentTool() === "draw" && now?.experiment.grab?.(now.stage, now.finding, at, point);
  if (!pick) return null;
  turn(pick(at));
  return { move: (to) => turn(pick(to)), end() {} };
}
