// Changing the viewer's own deck, with undo.

import type { Deck, Slide } from "../links/deck.ts";
import { MOST_MARKED_POINTS, MOST_SLIDES, PLAIN_SLIDE } from "../links/deck-format.ts";
import type { XY } from "../solver/run.ts";
import { currentView } from "../state/address.ts";
import { currentSlide, newVisit, ownDeck } from "../state/decks.ts";
import { pause } from "../state/playback.ts";
import { notify, set, state } from "../state/store.ts";
import { goTo, ownDeckAside } from "./moving.ts";
import { words } from "./text/index.ts";

interface Entry {
  deck: Deck;
  index: number;
}

/** `latest` is the deck that they lead up to, and `typing` the field whose keystrokes are undone together. */
const history = {
  past: [] as Entry[],
  future: [] as Entry[],
  latest: null as Deck | null,
  typing: null as string | null,
};

const own = (): Entry =>
  state.deck?.builtIn === null ? state.deck : (ownDeckAside ?? { deck: { title: "", slides: [] }, index: 0 });

export const selected = (): Slide | undefined => own().deck.slides[own().index];

export const canUndo = (): boolean => history.latest === own().deck && history.past.length > 0;
export const canRedo = (): boolean => history.latest === own().deck && history.future.length > 0;

function put({ deck, index }: Entry, isPlaying = false): void {
  history.latest = deck;
  if (state.deck?.builtIn !== null) newVisit();
  set({ deck: ownDeck(deck, index, isPlaying) });
}

function change(patch: Partial<Deck>, index = own().index, typing: string | null = null, isPlaying = false): void {
  const { deck } = own();
  if ((patch.slides?.length ?? 0) > MOST_SLIDES) {
    notify({ kind: "error", lines: () => [words().full(MOST_SLIDES)] });
    return;
  }
  if (history.latest !== deck) Object.assign(history, { past: [], typing: null });
  if (typing === null || typing !== history.typing) history.past.push(own());
  Object.assign(history, { future: [], typing });
  put({ deck: { ...deck, ...patch }, index }, isPlaying);
}

function travel(from: Entry[], to: Entry[]): void {
  const entry = history.latest === own().deck ? from.pop() : undefined;
  if (!entry) return;
  to.push(own());
  history.typing = null;
  put(entry);
}

export const undo = (): void => travel(history.past, history.future);
export const redo = (): void => travel(history.future, history.past);

/** Long strokes lose points evenly, so that the deck stays within its limit. */
function thinned(marks: XY[][]): XY[][] {
  const every = Math.ceil((2 * marks.flat().length) / MOST_MARKED_POINTS);
  if (every <= 2) return marks;
  return marks
    .slice(0, MOST_MARKED_POINTS / 4)
    .map((stroke) => stroke.filter((_, i) => i % every === 0 || i === stroke.length - 1));
}

/** A question is saved without its answer. */
function onView(): Pick<Slide, "scene" | "view" | "marks"> {
  const view = {
    ...currentView(),
    embed: null,
    title: null,
    note: null,
    ask: state.ask?.split(",").slice(0, 2).join() ?? null,
  };
  return { scene: state.scene, view, marks: thinned(state.marks) };
}

export function addView(): void {
  const hasTable = state.cluster !== null && state.position.chapter === "dp";
  const { name, ...playing }: Partial<Slide> = currentSlide() ?? {};
  const slide: Slide = {
    ...PLAIN_SLIDE,
    layout: state.takeover || hasTable ? "panel" : "caption",
    ...playing,
    ...onView(),
  };
  if (state.playing) pause();
  const { deck, index } = own();
  const place = Math.min(index + 1, deck.slides.length);
  change({ slides: deck.slides.toSpliced(place, 0, slide) }, place);
}

export function changeSlide(patch: Partial<Slide>, isTyping = false): void {
  const [{ deck, index }, slide] = [own(), selected()];
  const typing = isTyping ? `${index} ${Object.keys(patch)}` : null;
  if (slide) change({ slides: deck.slides.with(index, { ...slide, ...patch }) }, index, typing, state.deck?.isPlaying);
}

export const retitle = (title: string): void => change({ title }, own().index, "title");

export const updateSlide = (): void => changeSlide(onView());

export function moveSlide(from: number, to: number): void {
  const { slides } = own().deck;
  const slide = slides[from];
  if (slide && slides[to] && from !== to) change({ slides: slides.toSpliced(from, 1).toSpliced(to, 0, slide) }, to);
}

export function duplicateSlide(): void {
  const [{ deck, index }, slide] = [own(), selected()];
  if (slide) change({ slides: deck.slides.toSpliced(index, 0, slide) }, index + 1);
}

export function removeSlide(): void {
  change({ slides: own().deck.slides.toSpliced(own().index, 1) });
  goTo(own().index);
}

/** The deck that is open, with a built-in one's slides fixed on the map on screen. */
export function fixedDeck(): Deck {
  const { deck, builtIn } = state.deck ?? { ...own(), builtIn: null };
  return builtIn
    ? { ...deck, slides: deck.slides.map(({ name, ...slide }) => ({ ...slide, scene: state.scene })) }
    : deck;
}

export const editDeck = (isPlaying = false): void =>
  put({ deck: fixedDeck(), index: state.deck?.index ?? 0 }, isPlaying);

/** On a built-in deck, this makes a copy. */
export function keepMarks(): void {
  editDeck(true);
  set({ marks: thinned(state.marks) });
  changeSlide({ marks: state.marks });
}
