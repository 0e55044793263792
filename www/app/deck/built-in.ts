// The two built-in decks play on any map, so their slides have no scene and name their steps.

import type { BuiltIn, Slide } from "../../document/deck.ts";
import { PLAIN_SLIDE } from "../../document/deck.ts";
import { figureNamed } from "../../figures/load.ts";
import { endOf, PLAIN_VIEW, TELLING } from "../../scene/view.ts";
import type { Run } from "../../solver/run.ts";
import { stepsOf } from "../../viewer/steps.ts";
import { words } from "./words.ts";

export type BuiltInSlide = Omit<Slide, "scene"> & { name: string };

/** A few slides depend on the run. */
export type Lecture = (run: Run | null) => BuiltInSlide[];

export const builtInTitle = (builtIn: BuiltIn): string => words[builtIn];

/** The walk-through, by the names that links have for its slides. They have no captions, so each step tells its own numbers. */
const WALK: Record<string, [figure: string, step: string]> = {
  plan: ["points", "plan"],
  snap: ["round", "snap"],
  net: ["nets", TELLING],
  carved: ["clusters", TELLING],
  portals: ["portals", TELLING],
  detours: ["portals", "detours"],
  collapse: ["portals", "collapse"],
  childRows: ["dp", "children"],
  glue: ["dp", "glue"],
  rival: ["dp", "rival"],
  table: ["dp", "table"],
  traceBack: ["dp", "trace"],
  straighten: ["lift", "straighten"],
  open: ["lift", "open"],
  best: ["derandomize", "best"],
};

/** It leaves out the steps that this map is known to lack, unless that is the `current` slide. */
export function walkSlides(run: Run | null, current: string): BuiltInSlide[] {
  return Object.entries(WALK).flatMap(([name, [chapter, step]]): BuiltInSlide | [] => {
    const figure = figureNamed(chapter);
    const steps = figure && run ? stepsOf(figure, run) : [];
    const isLacking = steps.length > 0 && step !== TELLING && !steps.some((each) => each.name === step && !each.isIdle);
    if (isLacking && name !== current) return [];
    const control = name === "traceBack" ? "tables" : (figure?.control ?? null);
    return { ...PLAIN_SLIDE, name, view: { ...PLAIN_VIEW, position: endOf(chapter, step) }, layout: "panel", control };
  });
}

/** A name that is not known goes to the last slide that begins like it, or else to the first. */
export function indexOfSlide(slides: BuiltInSlide[], wanted: string): number {
  const stem = (name: string) => name.split(",")[0];
  const exact = slides.findIndex(({ name }) => name === wanted);
  return exact >= 0
    ? exact
    : Math.max(
        0,
        slides.findLastIndex(({ name }) => stem(name) === stem(wanted)),
      );
}
