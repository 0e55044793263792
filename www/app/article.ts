// Opens the article, which ends with the visitor's own map.

import { writeFragment } from "../document/link.ts";
import { packedScene } from "../document/storing.ts";
import { endOf } from "../scene/view.ts";
import { language } from "../text/index.ts";
import type { Viewer } from "../viewer/viewer.ts";

/** Plays the timeline instead in the single-file page, which has no article, or if the map is too large to link. */
export function showHow(viewer: Viewer): void {
  const scene = import.meta.env.VITE_IS_ONE_FILE ? null : packedScene(viewer.scene);
  if (scene) {
    location.assign(`${language() === "en" ? "article.html" : "article.ru.html"}#${writeFragment(null, { scene })}`);
    return;
  }
  viewer.playback.seek(endOf("points"));
  viewer.playback.toggle();
}
