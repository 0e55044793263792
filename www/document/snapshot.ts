// The document and whatever is shown over it, as plain data. A link holds what is on top. An entry of the browser's
// history holds everything, so that neither a reload nor Back loses what lies beneath.

import { kindOf } from "../figures/index.ts";
import type { View } from "../scene/view.ts";
import { PLAIN_VIEW, RESULT } from "../scene/view.ts";
import type { Scene } from "../solver/run.ts";
import { newId } from "../viewer/subject.ts";
import type { BuiltIn, Deck } from "./deck.ts";
import { deckFromJson } from "./deck-format.ts";
import type { OwnDeck } from "./document.ts";
import { kept, keptRecord } from "./kept.ts";
import type { Embed, Keys } from "./link.ts";
import { readFragment, unpack, writeFragment } from "./link.ts";
import { unpackJson } from "./packing.ts";
import { Elsewhere, Unreadable } from "./unreadable.ts";
import { encoded } from "./view-format.ts";

export interface SceneAndView {
  scene: Scene;
  view: View;
}

export interface SlideOnView {
  /** Null for the selected slide of the user's own deck. */
  builtIn: BuiltIn | null;
  /** The name of a built-in slide. Links use names, so that adding a slide does not break them. */
  name: string;
  isPlaying: boolean;
  /** The scene and the view as the user has changed them. Null means the slide's saved one. */
  scene: Scene | null;
  view: View | null;
  /** The scene as it was when a built-in slide was entered. */
  saved: Scene | null;
}

export interface Snapshot {
  map: SceneAndView & { id: string };
  deck: OwnDeck | null;
  slide: SlideOnView | null;
  /** An experiment or a question, on its copy of the scene beneath. */
  aside: SceneAndView | null;
  embed: Embed | null;
}

/** What a link or an entry asks the page to show. With no map or no deck, the user's own stays. */
export interface Opening extends Omit<Snapshot, "map"> {
  map: Snapshot["map"] | null;
  /** The map for a page that has none yet. */
  firstMap: SceneAndView | null;
}

export const NO_OPENING: Opening = { map: null, firstMap: null, deck: null, slide: null, aside: null, embed: null };

/** Makes the link's keys for a scene or a deck. `place` says which part of the snapshot the scene is. */
export interface Packer {
  scene(scene: Scene, place: "map" | "slide" | "saved" | "aside"): Keys;
  deck(deck: Deck): Keys;
}

export function linkOf({ map, deck, slide, aside, embed }: Snapshot, packer: Packer): string {
  const saved = deck?.deck.slides[deck.index];
  const scene = aside?.scene ?? (slide ? (slide.scene ?? saved?.scene) : null) ?? map.scene;
  const view = aside?.view ?? (slide ? slide.view : map.view);
  const sceneKeys = () => packer.scene(scene, aside ? "aside" : slide ? "slide" : "map");
  const place = { ...(embed && { embed: embed.join("-") }), ...((aside || !slide?.isPlaying) && { paused: "1" }) };
  if (slide?.builtIn && !aside)
    return writeFragment(view, { play: slide.builtIn, slide: encoded(slide.name), ...place, ...sceneKeys() });
  if (!deck) return writeFragment(view, { ...(embed && { embed: embed.join("-") }), ...sceneKeys() });
  // A scene that the slide already has is not written again.
  const own = scene === saved?.scene ? {} : sceneKeys();
  return writeFragment(view, { slide: String(deck.index + 1), ...place, ...own, ...packer.deck(deck.deck) });
}

/** The link's parts, unpacked or taken from the browser's database. */
export async function readLink(fragment: string) {
  const link = readFragment(fragment);
  const { deck: named, version } = link;
  const scene = link.kept ? await kept(link.kept) : link.scene === null ? null : await unpack(link.scene, version);
  const isOwn = named !== null && named.builtIn === null;
  const json = !isOwn ? null : named.kept ? await keptRecord(named.kept) : await unpackJson(named.packed ?? "");
  if ((link.kept && !scene) || json === undefined) throw new Elsewhere();
  return { ...link, scene, named, deck: isOwn ? (await deckFromJson(json)).deck : null };
}

/** An experiment or a question opens on top of the map. Closing it shows the map at `chapter`. */
export function openingOfView(scene: Scene, view: View, chapter = RESULT): Opening {
  if (kindOf(view.position.figure) === "chapters") return { ...NO_OPENING, map: { id: newId(), scene, view } };
  return {
    ...NO_OPENING,
    aside: { scene, view },
    firstMap: { scene, view: { ...view, position: chapter, settings: "" } },
  };
}

export function openingOfDeck(deck: Deck, index = 0, changes: Partial<SceneAndView> = {}): Opening {
  const saved = deck.slides[Math.min(index, deck.slides.length - 1)];
  const slide = { builtIn: null, name: "", isPlaying: true, scene: null, view: null, saved: null, ...changes };
  const firstMap = saved ? { scene: saved.scene, view: PLAIN_VIEW } : null;
  return { ...NO_OPENING, deck: { id: newId(), deck, index }, slide: saved ? slide : null, firstMap };
}

export async function openingOfLink(fragment: string): Promise<Opening> {
  const { scene, view, chapter, embed, named, deck } = await readLink(fragment);
  if (named?.builtIn) {
    const { builtIn, slide: name, isPlaying, hasView } = named;
    const slide = { builtIn, name, isPlaying, scene, view: hasView || !isPlaying ? view : null, saved: scene };
    return { ...NO_OPENING, embed, slide, firstMap: scene && { scene, view: PLAIN_VIEW } };
  }
  if (!named || !deck) {
    if (!scene) throw new Unreadable("damaged");
    return { ...openingOfView(scene, view, chapter), embed };
  }
  const index = Math.max(0, Math.floor(Number(named.slide)) - 1 || 0);
  const playing = openingOfDeck(deck, index, { ...(scene && { scene }), ...(named.hasView && { view }) });
  const shown = scene ?? playing.firstMap?.scene;
  if ((named.isPlaying && playing.slide) || !shown) return { ...playing, embed };
  const saved = deck.slides[index]?.view;
  return { ...openingOfView(shown, named.hasView ? view : (saved ?? view), chapter), deck: playing.deck, embed };
}
