// The opening walk-through as a deck. Its slides have no captions, so each step tells its own numbers.

import type { StepName } from "../draw/stage.ts";
import { type ChapterId, type Position, stepsOf } from "../draw/timeline.ts";
import type { Deck } from "../links/deck.ts";
import { PLAIN_SLIDE } from "../links/deck-format.ts";
import { PLAIN_VIEW } from "../links/view.ts";
import type { Run, Scene } from "../solver/run.ts";
import { LEADING } from "../ui/panel/controls.ts";
import { words } from "./text/index.ts";

const STEPS: [ChapterId, ...StepName[]][] = [
  ["points", "plan"],
  ["round", "snap"],
  ["nets", "net"],
  ["clusters", "carved"],
  ["portals", "portals", "detours", "collapse"],
  ["dp", "childRows", "glue", "rival", "table", "traceBack"],
  ["lift", "straighten", "open"],
  ["derandomize", "best"],
];

/** Any time past a chapter's last step is its end. */
export const LAST = 99;

/** The chapter's end stands in for a step that this map does not have, or not yet. */
export const positionOf = (run: Run | null, chapter: ChapterId, name: StepName): Position => ({
  chapter,
  time: (run ? stepsOf(run, chapter) : []).findIndex((step) => step.name === name) + 1 || LAST,
});

export function walkDeck(scene: Scene, run: Run | null): Deck {
  const slides = STEPS.flatMap(([chapter, ...names]) =>
    names.map((name) => ({
      ...PLAIN_SLIDE,
      name,
      scene,
      view: { ...PLAIN_VIEW, position: positionOf(run, chapter, name) },
      layout: "panel" as const,
      control: name === "traceBack" ? "tables" : (LEADING[chapter] ?? null),
    })),
  );
  const present = slides.filter(({ view }) => view.position.time < LAST);
  return { title: words().walk, slides: run?.ended && present.length > 0 ? present : slides };
}
