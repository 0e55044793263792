// The walk-through: from one landmark step to the next, at the reader's own pace.

import { END, type Position, stepsOf } from "../draw/timeline.ts";
import { edit } from "./editing.ts";
import { SHOWING_PORTALS } from "./examples.ts";
import { chapterRange, playTo, seek, unfocus } from "./playback.ts";
import { withSettings } from "./scene.ts";
import { state } from "./store.ts";

/** After the result it starts over. */
export function nextLandmark(): Position {
  const { run, position } = state;
  const chapters = chapterRange();
  const isOver = position.chapter === END.chapter;
  const ahead = chapters.slice(isOver ? 0 : chapters.indexOf(position.chapter)).flatMap((chapter) => {
    const passed = chapter === position.chapter ? Math.ceil(position.time) : 0;
    const steps = run ? stepsOf(run, chapter) : [];
    return steps.flatMap((step, index) => (step.landmark && index >= passed ? { chapter, time: index + 1 } : []));
  });
  return ahead[0] ?? END;
}

export function walkOn(): void {
  const next = nextLandmark();
  unfocus(next);
  // Just inside the step, or the picture would be the end of the one before.
  seek({ ...next, time: next.time - 1 + 1e-6 });
  playTo(next);
}

/** With the paper's own M, every point of a small map is a portal. */
export function showPortals(): void {
  edit(withSettings(state.scene, { ...SHOWING_PORTALS, exact: false }));
  seek({ chapter: "portals", time: 1 });
}
