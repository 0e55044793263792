// From a live figure's link and choices to the scene and the view that it starts with.

import { readFragment, unpack } from "../document/link.ts";
import type { SceneAndView } from "../document/snapshot.ts";
import { Unreadable } from "../document/unreadable.ts";
import { withSeed, withSettings } from "../scene/scene.ts";
import { NO_PICKS } from "../scene/view.ts";
import { t } from "../text/index.ts";
import type { AttributeChoices } from "./attributes.ts";
import { Refusal } from "./attributes.ts";
import { words } from "./words.ts";

/** Accepts a whole address or its fragment. It never reads the storage of the surrounding page. */
export async function openLink(link: string): Promise<SceneAndView> {
  try {
    const { version, view, scene, kept, deck } = readFragment(link.slice(link.indexOf("#") + 1));
    if (deck) throw new Refusal(() => words.needsPage);
    if (scene === null) throw kept ? new Refusal(() => t.notices.link.elsewhere) : new Unreadable("damaged");
    return { scene: await unpack(scene, version), view };
  } catch (error) {
    throw error instanceof Unreadable ? new Refusal(() => t.notices.link[error.reason]) : error;
  }
}

export function withChoices({ scene, view }: SceneAndView, choices: AttributeChoices): SceneAndView {
  const { at, seed, density, scale, epsilon, hide, crop, cluster, route } = choices;
  const settings = { ...(density && { density }), ...(scale && { scale }), ...(epsilon && { epsilon }) };
  const hasOtherClusters = seed !== undefined || scale !== undefined || epsilon !== undefined;
  return {
    scene: withSettings(seed === undefined ? scene : withSeed(scene, seed), settings),
    view: {
      ...view,
      // What the link picked belongs to its own step and its own clusters.
      ...(at && { ...NO_PICKS, position: at, settings: "", marks: [], ownBox: null }),
      ...(hasOtherClusters && { ...NO_PICKS, followed: null }),
      ...(hide && { hidden: hide }),
      ...(crop && { crop, ownBox: null }),
      ...(cluster !== undefined && { cluster, row: null }),
      ...(route && { onlyRoute: route - 1 }),
    },
  };
}
