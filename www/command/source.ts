// The scene and the view that a link or a scene file holds.

import { BadInput } from "../../js/cli/messages.js";
import { readFragment } from "../document/link.ts";
import { ownFormatOf, readSceneFile } from "../document/scene-file.ts";
import type { SceneAndView } from "../document/snapshot.ts";
import { readLink } from "../document/snapshot.ts";
import { BadDeck, Unreadable } from "../document/unreadable.ts";

export type Source = { fragment: string } | { name: string; bytes: Uint8Array };

const REASONS = {
  damaged: "is damaged or cut off",
  newer: "was made by a newer version of Portal Routes",
  tooLarge: "holds too large a scene",
};

export async function readSource(source: Source): Promise<SceneAndView> {
  try {
    if ("fragment" in source) return await fromLink(source.fragment);
    if (ownFormatOf(source.bytes) === "scene") return readSceneFile(source.bytes);
    throw new BadInput(`${source.name} is not a scene file: open it in the page, and save one from Share`);
  } catch (error) {
    if (error instanceof BadDeck) throw new BadInput("the link's deck is damaged");
    if (!(error instanceof Unreadable)) throw error;
    if ("name" in source) throw new BadInput(`${source.name} ${REASONS[error.reason]}`);
    const hint = error.reason === "damaged" ? "; in a shell it needs quotes around it" : "";
    throw new BadInput(`the link ${REASONS[error.reason]}${hint}`);
  }
}

async function fromLink(fragment: string): Promise<SceneAndView> {
  const keys = readFragment(fragment);
  if (keys.kept || keys.deck?.kept)
    throw new BadInput("the link's scene stayed in the browser that made it: save a scene file from Share there");
  const { scene, view, named, deck } = await readLink(fragment);
  if (named?.builtIn && !(scene && named.hasView))
    throw new BadInput("the link names a slide of a built-in deck, but no picture: copy the link of a chapter");
  const slide = deck?.slides[Math.max(0, Number(named?.slide) - 1 || 0)];
  const shown = scene ?? slide?.scene;
  if (!shown) throw new Unreadable("damaged");
  return { scene: shown, view: slide && !named?.hasView ? slide.view : view };
}
