// A built-in deck is made anew for each run, because the numbers of steps and clusters depend on the map.

import type { Slide } from "../links/deck.ts";
import { changeDeck } from "../state/decks.ts";
import { reportFailure } from "../state/failure.ts";
import { seek } from "../state/playback.ts";
import { arriving, set, state, watch } from "../state/store.ts";
import { goTo } from "./moving.ts";
import { walkDeck } from "./walk.ts";

/** A link brought a view of its own, which stays until its run has ended. */
let keepsView = false;

export function followBuiltIn(): void {
  watch(
    () => [state.deck?.builtIn, state.deck?.deck.slides.length === 0, state.run?.ended && state.run, state.language],
    () => state.deck?.builtIn && arriving(() => remake().catch(reportFailure)),
  );
}

async function remake(): Promise<void> {
  const { scene, run, deck: asked } = state;
  const deck = await (asked?.builtIn === "walk" ? walkDeck : (await import("./lecture.ts")).lectureDeck)(scene, run);
  const open = state.deck;
  if (!open || open.builtIn !== asked?.builtIn) return;
  const before = open.deck.slides[open.index];
  const index =
    indexOf(deck.slides, open.wanted?.name ?? before?.name ?? "") ?? Math.min(open.index, deck.slides.length - 1);
  changeDeck({ deck, index, wanted: undefined });
  if (!before) keepsView = open.wanted?.hasView ?? false;
  const { position, cluster } = (deck.slides[index] as Slide).view;
  if (open.isPlaying && !keepsView) {
    if (!before) goTo(index, true);
    // The rest of the view is the viewer's, who may be in the middle of a drag.
    else if (position.time !== before.view.position.time) seek(position);
    if (cluster !== null) set({ cluster });
  }
  if (run?.ended) keepsView = false;
}

/** A name that is not known goes to the last slide that begins like it. */
function indexOf(slides: Slide[], wanted: string): number | undefined {
  const names = slides.map(({ name }) => name ?? "");
  const stem = (name: string) => name.split(",")[0];
  return [names.indexOf(wanted), names.findLastIndex((name) => stem(name) === stem(wanted))].find(
    (index) => index >= 0,
  );
}
