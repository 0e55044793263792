// Going from slide to slide, and in and out of a deck.

import { END, type Position } from "../draw/timeline.ts";
import type { OpenDeck, Slide } from "../links/deck.ts";
import { writeFragment } from "../links/link.ts";
import { PLAIN_VIEW, type View, viewOf } from "../links/view.ts";
import type { Scene } from "../solver/run.ts";
import { builtInDeck, changeDeck, currentSlide, newVisit } from "../state/decks.ts";
import { load } from "../state/editing.ts";
import { show } from "../state/opening.ts";
import { playTo, stepCount } from "../state/playback.ts";
import { set, state, watch } from "../state/store.ts";
import { isLectureMap, LECTURE_MAP } from "./lecture-map.ts";

/** The map that the lecture's took the place of. */
let ownMap: Scene | null = null;

/** The viewer's own deck, which waits while a built-in one plays. */
export let ownDeckAside: OpenDeck | null = null;

export function rememberOwnDeck(): void {
  watch(
    () => [state.deck],
    () => {
      if (state.deck?.builtIn === null) ownDeckAside = { ...state.deck, isPlaying: false };
    },
  );
}

/** A built-in deck plays on whatever map is on screen. */
const sceneOf = (slide: Slide): Scene => (state.deck?.builtIn ? state.scene : slide.scene);

export function goTo(index: number, isAnimated = false): void {
  const slides = state.deck?.deck.slides ?? [];
  const slide = slides[index];
  if (!slide) return;
  const [scene, { chapter, time }] = [sceneOf(slide), slide.view.position];
  const end: Position = { chapter, time: Math.min(time, stepCount(chapter)) };
  const plays = isAnimated && scene === state.scene && end.time > 0 && !slide.view.why && !slide.view.ask;
  // Just inside the step, or the picture would be the end of the one before.
  const position = plays ? { chapter, time: Math.ceil(end.time) - 1 + 1e-6 } : slide.view.position;
  const isUnsaved = slides.every((other) => other.scene !== state.scene);
  show(scene, { ...slide.view, position, embed: state.embed }, isUnsaved);
  changeDeck({ index });
  set({ marks: slide.marks, point: null, hoveredRow: null });
  if (plays) playTo(end);
}

export const canStep = (by: 1 | -1): boolean =>
  !!state.deck &&
  (state.deck.deck.slides[state.deck.index + by] !== undefined || (by > 0 && state.deck.builtIn === "walk"));

/** The walk-through ends where it began, on the routes. */
export function step(by: 1 | -1): void {
  if (!state.deck || !canStep(by) || state.deck.deck.slides.length === 0) return;
  if (state.deck.index + by < state.deck.deck.slides.length) goTo(state.deck.index + by, by > 0);
  else close();
}

export const skip = (toEnd: boolean): void => goTo(toEnd ? (state.deck?.deck.slides.length ?? 1) - 1 : 0);

/** Whether the viewer has changed the slide that is playing. */
export function isChanged(): boolean {
  const slide = currentSlide();
  const written = (view: View) => writeFragment({ ...view, position: END, embed: null }, {});
  return !!slide && (sceneOf(slide) !== state.scene || written(viewOf(state)) !== written(slide.view));
}

export function resume(): void {
  changeDeck({ isPlaying: true });
  set({ editing: false });
  goTo(state.deck?.index ?? 0);
}

export function leaveScript(): void {
  changeDeck({ isPlaying: false });
  show(state.scene, PLAIN_VIEW);
}

export function close(): void {
  const builtIn = state.deck?.builtIn;
  if (!builtIn) ownDeckAside = null;
  const scene = builtIn === "lecture" && isLectureMap(state.scene) ? (ownMap ?? state.scene) : state.scene;
  if (state.deck?.isPlaying || builtIn) show(scene, PLAIN_VIEW);
  set({ deck: ownDeckAside });
  newVisit();
}

/** The other map that the lecture could be given on. */
export const otherMap = (): Scene | null =>
  state.deck?.builtIn !== "lecture" ? null : isLectureMap(state.scene) ? ownMap : LECTURE_MAP;

export function toggleLecture(): void {
  if (state.deck?.builtIn === "lecture") {
    (state.deck.isPlaying ? close : resume)();
    return;
  }
  if (!isLectureMap(state.scene)) {
    ownMap = state.scene;
    load(LECTURE_MAP);
  }
  set({ deck: builtInDeck("lecture") });
  newVisit();
}
