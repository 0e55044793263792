// Moving along the timeline.

import { NO_FOCUS, type Step } from "../draw/stage.ts";
import { CHAPTER_IDS, type ChapterId, END, momentAt, type Position, stepsOf } from "../draw/timeline.ts";
import { item } from "../solver/run.ts";
import { reducedMotion } from "./preferences.ts";
import { guarded, type State, set, state, status } from "./store.ts";

/** A step that was asked for by hand plays this much faster. */
const STEP_SPEED = 1.8;
const WORDS_PER_SECOND = 3.5;
/** After a stall, the animation goes on from where it was. */
const LONGEST_FRAME_SECONDS = 0.25;

/** Where an animation that is not "playing" will come to rest. */
let target: Position | null = null;
let request = 0;
/** How long playback has rested at the end of the step. */
let rested = 0;

/** The chapters on the timeline. */
export function chapterRange(): ChapterId[] {
  const [first, last] = state.embed ?? ["points", "result"];
  return CHAPTER_IDS.slice(CHAPTER_IDS.indexOf(first), CHAPTER_IDS.indexOf(last) + 1);
}

export const stepCount = (chapter: ChapterId): number => (state.run ? stepsOf(state.run, chapter).length : 0);

const neighbour = (chapter: ChapterId, by: number) => chapterRange()[chapterRange().indexOf(chapter) + by];
const endOf = (chapter: ChapterId): Position => ({ chapter, time: Math.max(1, stepCount(chapter)) });
const lastPosition = (): Position => endOf(chapterRange().at(-1) ?? "result");
const UNFOCUSED: Partial<State> = {
  cluster: null,
  row: null,
  hoveredRow: null,
  clustering: null,
  route: null,
  hoveredRoute: null,
};

/** For a move to another step. Between close looks at one cluster, the viewer's choice of it stays. */
function unfocus(to: Position): void {
  const isToy = (position: Position) => state.run && position.time > 0 && momentAt(state.run, position)?.step.toy;
  if (to.chapter !== state.position.chapter || !isToy(to) || !isToy(state.position)) set(UNFOCUSED);
}

export function seek(position: Position): void {
  pause();
  moveTo(chapterRange().includes(position.chapter) ? position : lastPosition());
}

export const skipToEnd = (): void => seek(lastPosition());

export function skipToStart(): void {
  seek({ chapter: item(chapterRange(), 0), time: 1 });
}

export function pause(): void {
  cancelAnimationFrame(request);
  target = null;
  set({ playing: false, animating: false });
}

export function play(): void {
  const end = lastPosition();
  const atEnd = state.position.chapter === end.chapter && (end.chapter === "result" || state.position.time >= end.time);
  if (atEnd) moveTo({ chapter: item(chapterRange(), 0), time: 0 });
  target = null;
  set({ ...UNFOCUSED, point: null, playing: true });
  animate();
}

export function togglePlay(): void {
  if (state.playing) pause();
  else play();
}

/** Animates from here to a later position, and rests there. */
export function playTo(position: Position): void {
  if (reducedMotion.matches) {
    seek(position);
    return;
  }
  target = position;
  set({ playing: false });
  animate();
}

/** Plays a chapter as far as its most telling picture. */
export function openChapter(chapter: ChapterId): void {
  moveTo({ chapter, time: 0 });
  const steps = state.run ? stepsOf(state.run, chapter) : [];
  const time = steps.findIndex((step) => step.telling) + 1 || Math.max(1, steps.length);
  if (state.cluster === null && steps.length > 0) playTo({ chapter, time });
  else seek({ chapter, time });
}

export function step(by: 1 | -1): void {
  // A press during a step's own animation counts from the end of that step.
  const from =
    target?.chapter === state.position.chapter && target.time - state.position.time <= 1 ? target : state.position;
  const { chapter } = from;
  const time = Math.min(reducedMotion.matches ? Math.max(1, Math.ceil(from.time)) : from.time, endOf(chapter).time);
  const other = neighbour(chapter, by);
  unfocus({ chapter, time: time + by });
  if (by < 0) {
    const back = Math.ceil(time) - 1;
    seek(back >= 1 ? { chapter, time: back } : other ? endOf(other) : { chapter, time: 1 });
    return;
  }
  const start = time < endOf(chapter).time ? { chapter, time } : other && { chapter: other, time: 0 };
  if (!start) {
    seek(endOf(chapter));
    return;
  }
  moveTo({ ...start, time: start.time + 1e-6 });
  playTo({ ...start, time: Math.floor(start.time) + 1 });
}

/** `place` runs from 0 to the number of chapters. */
export function scrub(place: number): void {
  const index = Math.max(0, Math.ceil(place) - 1);
  const chapter = item(chapterRange(), index);
  set(UNFOCUSED);
  seek({ chapter, time: (place - index) * endOf(chapter).time });
}

export function scrubPlace(): number {
  const { chapter, time } = state.position;
  return chapterRange().indexOf(chapter) + Math.min(1, time / endOf(chapter).time);
}

function moveTo(position: Position): void {
  const [from, to] = [state.position.chapter, position.chapter];
  if (from !== to) {
    const sameHierarchy = [from, to].every((chapter) => ["clusters", "portals", "dp"].includes(chapter));
    const tool = state.tool === "draw" || state.tool === "inspect" ? null : state.tool;
    set({ ...UNFOCUSED, cluster: sameHierarchy ? state.cluster : null, hoveredCluster: null, tool });
  }
  // The bubble of a selected point and the pen's marks would hang over the next picture.
  if (from !== to || Math.ceil(position.time) !== Math.ceil(state.position.time))
    set({ ownBox: null, point: null, marks: [] });
  set({ position });
}

function animate(): void {
  cancelAnimationFrame(request);
  set({ animating: true });
  let last = performance.now();
  const tick = (now: number): void => {
    const seconds = Math.min(LONGEST_FRAME_SECONDS, Math.max(0, now - last) / 1000);
    last = now;
    guarded(() => advance(seconds * state.speed * (target ? STEP_SPEED : 1)));
    if (state.animating) request = requestAnimationFrame(tick);
  };
  request = requestAnimationFrame(tick);
}

/** The time that a step's words need beyond its animation. One that repeats the step before it needs none. */
function readingSeconds(steps: Step[], index: number): number {
  const step = item(steps, index);
  if (!step.name && step.line === steps[index - 1]?.line) return 0;
  return step.tell(NO_FOCUS).body.split(" ").length / WORDS_PER_SECOND - step.seconds;
}

function advance(seconds: number): void {
  const { run, position } = state;
  const isSolving = status() === "solving";
  const { chapter } = position;
  const moment = run && momentAt(run, position);
  if (!run || !moment) {
    if (!isSolving) seek(target ?? (run?.solution ? lastPosition() : position));
    return;
  }
  // From the DP on, a draft differs from the run that will replace it.
  if (run.draft && isSolving && state.playing && CHAPTER_IDS.indexOf(chapter) >= CHAPTER_IDS.indexOf("dp")) return;
  const time = position.time + seconds / moment.step.seconds;
  const next = neighbour(chapter, 1);
  if (state.playing && time >= moment.index + 1) {
    rested += seconds;
    if (chapter !== END.chapter && rested < readingSeconds(stepsOf(run, chapter), moment.index)) {
      moveTo({ chapter, time: moment.index + 1 });
      return;
    }
  }
  rested = 0;
  if (target?.chapter === chapter && time >= Math.min(target.time, moment.count)) seek(target);
  else if (time < moment.count) moveTo({ chapter, time });
  else if (next) moveTo({ chapter: next, time: 0 });
  else seek(endOf(chapter));
}
