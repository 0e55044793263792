// Which deck is open. The player and the editor, which load on demand, do the rest.

import type { BuiltIn, Deck, OpenDeck, Slide } from "../links/deck.ts";
import { set, state } from "./store.ts";

export const currentSlide = (): Slide | undefined =>
  state.deck?.isPlaying ? state.deck.deck.slides[state.deck.index] : undefined;

export const builtInDeck = (builtIn: BuiltIn): OpenDeck => ({
  deck: { title: "", slides: [] },
  builtIn,
  index: 0,
  isPlaying: true,
});

export const ownDeck = (deck: Deck, index = 0, isPlaying = true): OpenDeck => ({
  deck,
  builtIn: null,
  index: Math.max(0, Math.min(index, deck.slides.length - 1)),
  isPlaying: isPlaying && deck.slides.length > 0,
});

export const changeDeck = (change: Partial<OpenDeck>): void =>
  set({ deck: state.deck && { ...state.deck, ...change } });

/** Before the viewer goes elsewhere: a deck of their own waits in the editor, and a built-in one closes. */
export const leaveDeck = (): void => (state.deck?.builtIn ? set({ deck: null }) : changeDeck({ isPlaying: false }));

/** What comes next is a new entry in the browser's history. */
export const newVisit = (): void => set({ visit: state.visit + 1 });

/** How much stands beside the picture. A question is answered in the panel. */
export const currentLayout = (): Slide["layout"] =>
  state.ask ? "panel" : (currentSlide()?.layout ?? (state.embed ? "caption" : "panel"));

export const hasAudience = (): boolean => state.presenting || state.embed !== null || !!state.deck?.isPlaying;

/** Then a click on the map changes nothing, and the toolbar is away. */
export const isLocked = (): boolean => (hasAudience() && !state.editing) || state.ask !== null;
