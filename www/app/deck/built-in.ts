// The lecture plays on any map, so its slides have no scene and name their steps.

import type { Slide } from "../../document/deck.ts";
import type { Run } from "../../solver/run.ts";

export type BuiltInSlide = Omit<Slide, "scene"> & { name: string };

/** The lecture is a function, because a slide may depend on the run. */
export type Lecture = (run: Run | null) => BuiltInSlide[];

/** Links may name slides that the lecture does not have. Each opens the slide that makes the same point. */
const STAND_INS = new Map([
  ["rounding,phase1", "rounding,phase2"],
  ["clusters,phase1", "clusters"],
  ["dp,rival", "dp,glue"],
  ["flat", "borders"],
]);

/** An unknown name opens the last slide whose name is the same up to the comma, or else the first slide. */
export function indexOfSlide(slides: BuiltInSlide[], given: string): number {
  const wanted = STAND_INS.get(given) ?? given;
  const stem = (name: string) => name.split(",")[0];
  const exact = slides.findIndex(({ name }) => name === wanted);
  const alike = slides.findLastIndex(({ name }) => stem(name) === stem(wanted));
  return exact >= 0 ? exact : Math.max(0, alike);
}
