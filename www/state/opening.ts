// From a link, or from the deck that an offline page carries, to the state.

import type { OpenDeck } from "../links/deck.ts";
import { kept, keptRecord } from "../links/kept.ts";
import { readFragment, unpack, unpackJson } from "../links/link.ts";
import { BadDeck, Unreadable } from "../links/unreadable.ts";
import type { View } from "../links/view.ts";
import type { Scene } from "../solver/run.ts";
import { t } from "../text/index.ts";
import { builtInDeck, ownDeck } from "./decks.ts";
import { load } from "./editing.ts";
import { seek } from "./playback.ts";
import { notify, set, state } from "./store.ts";

export const deckFormat = () => import("../links/deck-format.ts");

export function show(scene: Scene, { position, ...view }: View, undoable = true): void {
  if (scene !== state.scene) load(scene, undoable);
  set({ embed: view.embed });
  seek(position);
  set({ ...view, marks: [] });
}

/** On its slide as saved, unless a link says that the viewer had moved on from that. */
export function openDeck(
  open: OpenDeck,
  live: { scene?: Scene | null; view?: View; embed?: View["embed"] } = {},
): void {
  const slide = open.deck.slides[open.index];
  const [scene, view] = [live.scene ?? slide?.scene, live.view ?? slide?.view];
  if (scene && view) show(scene, { ...view, embed: live.embed ?? null }, state.run !== null);
  set({ deck: open, marks: open.isPlaying ? (slide?.marks ?? []) : [] });
}

async function openFragment(fragment: string, undoable: boolean): Promise<boolean> {
  const { deck: named, view, version, ...link } = readFragment(fragment);
  const isOwn = named && !named.builtIn;
  const scene = link.kept
    ? await kept(link.kept)
    : named && link.scene === null
      ? undefined
      : await unpack(link.scene ?? "", version);
  const json = !isOwn ? null : named.kept ? await keptRecord(named.kept) : await unpackJson(named.packed ?? "");
  if (scene === null || json === undefined) return false;
  if (isOwn) {
    const { deck } = await (await deckFormat()).deckFromJson(json);
    const open = ownDeck(deck, Math.floor(Number(named.slide)) - 1 || 0, named.isPlaying);
    openDeck(open, { scene, view: named.hasView ? view : undefined, embed: view.embed });
    return true;
  }
  show(scene ?? state.scene, view, undoable);
  const wanted = named ? { name: named.slide, hasView: named.hasView } : undefined;
  set({ deck: named?.builtIn ? { ...builtInDeck(named.builtIn), wanted, isPlaying: named.isPlaying } : null });
  return true;
}

export async function openAddress(undoable = false): Promise<void> {
  const carried = document.querySelector("script#deck")?.textContent;
  try {
    if (location.hash.length > 1) {
      if (!(await openFragment(location.hash.slice(1), undoable)))
        notify({ kind: "error", lines: () => [t.notices.link.elsewhere] });
    } else if (carried) openDeck(ownDeck((await (await deckFormat()).deckFromJson(JSON.parse(carried))).deck));
  } catch (error) {
    const reason = error instanceof Unreadable ? error.reason : "damaged";
    notify({
      kind: "error",
      lines: () => [error instanceof BadDeck ? t.notices.badDeck(error) : t.notices.link[reason]],
    });
  }
}
