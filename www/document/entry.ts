// A snapshot as the state of a history entry. Its scenes are stored as links, so that later versions can open them.

import type { View } from "../scene/view.ts";
import type { Scene } from "../solver/run.ts";
import type { Embed } from "./link.ts";
import { writeFragment } from "./link.ts";
import type { Opening, Packer, SlideOnView, Snapshot } from "./snapshot.ts";
import { linkOf, readLink } from "./snapshot.ts";

/** When the map and the deck were last changed. Of two entries with the same map, this tells the newer. */
export interface Stamps {
  map: number;
  deck: number;
}

export interface Entry {
  /** The fragment that the entry was written for. */
  address: string;
  stamps: Stamps;
  map: { id: string; link: string };
  deck: { id: string; index: number; link: string } | null;
  slide: (Pick<SlideOnView, "builtIn" | "name" | "isPlaying"> & { link: string; saved: string }) | null;
  aside: string | null;
  embed: Embed | null;
}

export function entryOf(snapshot: Snapshot, stamps: Stamps, packer: Packer): Entry {
  const { map, deck, slide, aside, embed } = snapshot;
  const link = (scene: Scene | null, view: View | null, place: Parameters<Packer["scene"]>[1]) =>
    writeFragment(view, scene ? packer.scene(scene, place) : {});
  return {
    address: linkOf(snapshot, packer),
    stamps,
    map: { id: map.id, link: link(map.scene, map.view, "map") },
    deck: deck && { id: deck.id, index: deck.index, link: writeFragment(null, packer.deck(deck.deck)) },
    slide: slide && {
      builtIn: slide.builtIn,
      name: slide.name,
      isPlaying: slide.isPlaying,
      link: link(slide.scene, slide.view, "slide"),
      saved: link(slide.saved, null, "saved"),
    },
    aside: aside && link(aside.scene, aside.view, "aside"),
    embed,
  };
}

export async function openingOfEntry(entry: Entry): Promise<Opening> {
  const links = [entry.map.link, entry.deck?.link, entry.slide?.link, entry.slide?.saved, entry.aside];
  const [map, deck, slide, saved, aside] = await Promise.all(links.map((link) => (link ? readLink(link) : null)));
  return {
    firstMap: null,
    map: map?.scene ? { id: entry.map.id, scene: map.scene, view: map.view } : null,
    deck: entry.deck && deck?.deck ? { id: entry.deck.id, index: entry.deck.index, deck: deck.deck } : null,
    slide:
      entry.slide && slide
        ? { ...entry.slide, scene: slide.scene, view: slide.view, saved: saved?.scene ?? null }
        : null,
    aside: aside?.scene ? { scene: aside.scene, view: aside.view } : null,
    embed: entry.embed,
  };
}
