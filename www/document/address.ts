// Keeps the address bar and the browser's history in step with the page.

import { signal, untracked } from "@preact/signals";
import type { Scene } from "../solver/run.ts";
import { when } from "../ui/signals.ts";
import { newId } from "../viewer/subject.ts";
import type { Deck } from "./deck.ts";
import { deckFromJson } from "./deck-format.ts";
import type { Entry, Stamps } from "./entry.ts";
import { entryOf, openingOfEntry } from "./entry.ts";
import type { Opening, Snapshot } from "./snapshot.ts";
import { NO_OPENING, openingOfDeck, openingOfLink } from "./snapshot.ts";
import { Storing } from "./storing.ts";

/**
 * A token bucket limits writes to the address, because browsers refuse too many (Safari allows 100 in 30 seconds). An
 * edit never waits for a token.
 */
const BURST = 20;
const REFILL_MS = 500;

/** What the address asks to open. If its link cannot be read, `opening` is whatever the history entry held. */
export interface Arrival {
  opening: Opening;
  stamps?: Stamps;
  failure?: unknown;
}

export async function readAddress(): Promise<Arrival> {
  const fragment = location.hash.slice(1);
  const entry: Entry | undefined = history.state?.portalRoutes;
  // If the database has lost a part of the entry, its link may still open.
  const held = entry && (await openingOfEntry(entry).catch(() => undefined));
  const arrival = { opening: held ?? NO_OPENING, stamps: held && entry.stamps };
  if (held && entry.address === fragment) return arrival;
  try {
    if (fragment) return { opening: await openingOfLink(fragment) };
    // An offline page carries its deck.
    const carried = document.querySelector("script#deck")?.textContent;
    return carried ? { opening: openingOfDeck((await deckFromJson(JSON.parse(carried))).deck) } : arrival;
  } catch (failure) {
    return { ...arrival, failure };
  }
}

export class Address {
  /** Whether the address is behind the screen. */
  readonly isBehind = signal(false);
  /** Whether the browser refused to store something that is too large for a link. */
  readonly isRefused = signal(false);
  readonly #storing = new Storing();
  #stamps: Stamps = { map: 0, deck: 0 };
  #stamped: { scene?: Scene; deck?: Deck } = {};
  #written: { json: string; edited: unknown[] } | undefined;
  #visit = newId();
  #pushes = false;
  /** The address holds a link that could not be opened, and must stay as it is. */
  #keepsLink = false;
  #tokens = BURST;

  /** `snapshot` returns null while the page must not be recorded: during a gesture, or while another entry opens. */
  constructor(private readonly snapshot: () => Snapshot | null) {}

  follow(signal: AbortSignal): void {
    const stop = when(
      () => [this.snapshot(), this.#storing.writes.value],
      () => this.#write(),
    );
    const refill = setInterval(() => {
      this.#tokens = Math.min(BURST, this.#tokens + 1);
      if (this.isBehind.peek()) this.#write();
    }, REFILL_MS);
    for (const leaving of ["beforeunload", "pagehide", "blur"])
      addEventListener(leaving, () => this.#write(true), { signal });
    signal.addEventListener("abort", () => {
      stop();
      clearInterval(refill);
    });
  }

  /** Call this before a change that Back should undo, such as opening an example or the lecture. */
  nextEntry(): void {
    this.#write(true);
    this.#pushes = true;
    this.#visit = newId();
  }

  /** Whether the entry's map and deck are the user's current ones, in a version that is no newer. */
  outdated(
    { opening, stamps }: Arrival,
    { map, deck }: Pick<Snapshot, "map" | "deck">,
  ): { map: boolean; deck: boolean } {
    return {
      map: opening.map?.id === map.id && !(stamps && stamps.map > this.#stamps.map),
      deck: opening.deck?.id === deck?.id && !(stamps && stamps.deck > this.#stamps.deck),
    };
  }

  /** Call this once the page shows what the address asked for. */
  arrived({ opening, stamps, failure }: Arrival): void {
    this.#written = undefined;
    this.#pushes = false;
    this.#keepsLink = failure !== undefined;
    this.#visit = newId();
    this.#arrivedWith = stamps && { stamps, scene: opening.map?.scene, deck: opening.deck?.deck };
  }

  /** A map or a deck that came from an entry keeps that entry's stamp. */
  #arrivedWith: { stamps: Stamps; scene?: Scene; deck?: Deck } | undefined;

  #stamp({ map: { scene }, deck: own }: Snapshot): Stamps {
    const deck = own?.deck;
    const from = this.#arrivedWith;
    const stamps = { ...this.#stamps };
    if (scene !== this.#stamped.scene) stamps.map = from && scene === from.scene ? from.stamps.map : Date.now();
    if (deck !== this.#stamped.deck) stamps.deck = from && deck === from.deck ? from.stamps.deck : Date.now();
    this.#stamped = { scene, deck };
    this.#arrivedWith = undefined;
    this.#stamps = stamps;
    return stamps;
  }

  #write(isUrgent = false): void {
    const snapshot = untracked(this.snapshot);
    this.isBehind.value = !snapshot || !this.#record(snapshot, isUrgent);
  }

  /** Tells whether the address now holds the snapshot. */
  #record(snapshot: Snapshot, isUrgent: boolean): boolean {
    const { packer, records } = this.#storing.packerFor(snapshot, this.#visit);
    const entry = entryOf(snapshot, this.#stamp(snapshot), packer);
    this.isRefused.value = records.some(({ isRefused }) => isRefused);
    if (records.some(({ key }) => !key)) return false;
    const json = JSON.stringify(entry);
    if (json === this.#written?.json) return true;

    const edited = [snapshot.map.scene, snapshot.deck?.deck, snapshot.slide?.scene, snapshot.aside?.scene];
    const isEdit = edited.some((part, i) => part !== this.#written?.edited[i]);
    if (this.#tokens <= 0 && !isEdit && !isUrgent && !this.#pushes) return false;
    this.#tokens = Math.max(0, this.#tokens - 1);
    const state = { portalRoutes: entry };
    try {
      if (this.#keepsLink) history.replaceState(state, "");
      else history[this.#pushes ? "pushState" : "replaceState"](state, "", `#${entry.address}`);
    } catch {
      return false;
    }
    // Some browsers refuse without throwing.
    if (history.state?.portalRoutes?.address !== entry.address) return false;
    this.#written = { json, edited };
    this.#pushes = this.#keepsLink;
    this.#keepsLink = false;
    return true;
  }
}
