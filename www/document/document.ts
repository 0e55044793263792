// What the user owns: a map and a deck, each with its undo history. Lectures, experiments, questions and slides are
// shown from copies, and have no way to write here.

import type { Signal } from "@preact/signals";
import { batch, signal } from "@preact/signals";
import type { Subject } from "../viewer/subject.ts";
import { newId } from "../viewer/subject.ts";
import { UndoHistory } from "../viewer/undo-history.ts";
import type { Deck, Slide } from "./deck.ts";

export interface OwnDeck {
  /** The id stays through edits, and changes when another deck replaces this one. */
  id: string;
  deck: Deck;
  /** The index of the selected slide. */
  index: number;
}

const withinDeck = (own: OwnDeck): OwnDeck => ({
  ...own,
  index: Math.max(0, Math.min(own.index, own.deck.slides.length - 1)),
});

export class UserDocument {
  readonly #deck: Signal<OwnDeck | null>;
  readonly deckHistory = new UndoHistory<{ own: OwnDeck | null }>();
  /** The field whose keystrokes are undone together. */
  #typing: string | null = null;

  constructor(
    readonly map: Subject,
    deck: OwnDeck | null,
  ) {
    this.#deck = signal(deck && withinDeck(deck));
  }

  get ownDeck(): OwnDeck | null {
    return this.#deck.value;
  }

  get selectedSlide(): Slide | undefined {
    const own = this.ownDeck;
    return own?.deck.slides[own.index];
  }

  selectSlide(index: number): void {
    const own = this.#deck.peek();
    if (own && own.index !== index) this.#deck.value = withinDeck({ ...own, index });
  }

  /** Changes the deck, or starts one. */
  changeDeck(change: Partial<Deck>, index?: number, typing: string | null = null): void {
    const own = this.#deck.peek() ?? { id: newId(), deck: { title: "", slides: [] }, index: 0 };
    this.replaceDeck({ id: own.id, deck: { ...own.deck, ...change }, index: index ?? own.index }, typing);
  }

  /** Null closes the deck. */
  replaceDeck(own: OwnDeck | null, typing: string | null = null): void {
    batch(() => {
      if (typing === null || typing !== this.#typing) this.deckHistory.remember({ own: this.#deck.peek() });
      this.#typing = typing;
      this.#deck.value = own && withinDeck(own);
    });
  }

  travelInDeck(by: 1 | -1): void {
    this.#typing = null;
    this.deckHistory.travel(by, ({ own }) => {
      const back = { own: this.#deck.peek() };
      this.#deck.value = own;
      return back;
    });
  }
}
