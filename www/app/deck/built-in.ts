// The lecture plays on any map, so its slides have no scene and name their steps.

import type { Slide } from "../../document/deck.ts";
import type { Run } from "../../solver/run.ts";

export type BuiltInSlide = Omit<Slide, "scene"> & { name: string };

/** A few slides depend on the run. */
export type Lecture = (run: Run | null) => BuiltInSlide[];

/** Links may name these slides, which the lecture lacks. Each opens the one that makes its point. */
const STAND_INS = new Map([
  ["rounding,phase1", "rounding,phase2"],
  ["clusters,phase1", "clusters"],
  ["dp,rival", "dp,glue"],
  ["flat", "borders"],
]);

/** A name that is not known goes to the last slide that begins like it, or else to the first. */
export function indexOfSlide(slides: BuiltInSlide[], given: string): number {
  const wanted = STAND_INS.get(given) ?? given;
  const stem = (name: string) => name.split(",")[0];
  const exact = slides.findIndex(({ name }) => name === wanted);
  const alike = slides.findLastIndex(({ name }) => stem(name) === stem(wanted));
  return exact >= 0 ? exact : Math.max(0, alike);
}
