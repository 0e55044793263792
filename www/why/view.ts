// The "Why it works" view: it takes over the panel, the bar and the picture.

import "./why.css";
import { toPixels } from "../draw/camera.ts";
import { customers } from "../draw/parts.ts";
import { faded, type Shape } from "../draw/shapes.ts";
import type { Stage } from "../draw/stage.ts";
import { END } from "../draw/timeline.ts";
import type { XY } from "../solver/run.ts";
import { reportFailure } from "../state/failure.ts";
import { currentCamera, stageOf } from "../state/picture.ts";
import { seek } from "../state/playback.ts";
import { reducedMotion } from "../state/preferences.ts";
import { type Drag, redraw, state, watch } from "../state/store.ts";
import { takeOverWhile } from "../state/takeover.ts";
import { currentTool } from "../ui/canvas/tools.ts";
import { bar } from "./bar.ts";
import { controls } from "./controls.ts";
import { experiments } from "./experiments/index.ts";
import { mapSize, onSheet } from "./figure.ts";
import { currentOutcome, startMeasuring } from "./measuring.ts";
import { phase, skip, step } from "./moving.ts";
import { currentReport, panel } from "./panel.ts";
import { isShown, place, turn } from "./place.ts";
import { loadWords, words } from "./text/index.ts";

export { toggleExperiments } from "./moving.ts";

const FADE_MS = 450;

let started: Promise<void> | undefined;

export function start(): Promise<void> {
  const translate = () => loadWords(() => state.language).then(redraw, reportFailure);
  started ??= translate().then(() => {
    watch(() => [state.language], translate);
    const own = {
      story: () => ({ title: words[place().id].title, body: words[place().id].claim }),
      legend: () => currentReport()?.legend ?? [],
      controls: () => controls(currentReport),
    };
    takeOverWhile(isShown, () => words, { panel, bar, step, skip, shapes, press, figure, room, ...own });
    startMeasuring();
    followPhases();
  });
  return started;
}

/** The picture that is fading out. */
let leaving: { phase: number; since: number } | null = null;

/** An experiment fades from one of its pictures to the next. */
function followPhases(): void {
  let last: { id: string; phase: number } | null = null;
  watch(
    () => [isShown(), place().id, phase()],
    () => {
      const before = last;
      last = isShown() ? { id: place().id, phase: phase() } : null;
      leaving = null;
      if (!last) return;
      seek(END);
      if (!reducedMotion.matches && before?.id === last.id) fade(before.phase);
    },
  );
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

function shapes(stage: Stage): Shape[] {
  const now = measured();
  if (!now) return customers(stage, stage.palette.muted);
  const draw = (index: number) => now.experiment.draw(now.stage, now.finding, index);
  const count = now.experiment.phases?.(now.finding).length ?? 1;
  if (!leaving || leaving.phase >= count) return draw(phase());
  const time = (performance.now() - leaving.since) / FADE_MS;
  return [...faded(draw(leaving.phase), 2 - 2 * time), ...faded(draw(phase()), 2 * time)];
}

function room(width: number, height: number): XY | null {
  const { id } = place();
  return experiments[id].figure ? mapSize(width, height, experiments[id].mapShare) : null;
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
