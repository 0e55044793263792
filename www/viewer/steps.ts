// Finding the step that a position names, and the parts of a view that are reset on leaving a step.

import type { Figure, Step } from "../figures/figure.ts";
import { figureNamed } from "../figures/load.ts";
import type { Position, View } from "../scene/view.ts";
import { NO_PICKS, TELLING } from "../scene/view.ts";
import type { Run } from "../solver/run.ts";
import { reaches } from "../solver/run.ts";

/** A chapter's steps depend on the run alone, and a large run's take a while to list. */
const known = new WeakMap<Run, Map<Figure, Step[]>>();

export function stepsOf(figure: Figure, run: Run, data?: unknown): Step[] {
  if (!reaches(run.until, figure.needs)) return [];
  if (figure.measure) return figure.steps(run, data);
  const ofRun = known.get(run) ?? new Map<Figure, Step[]>();
  known.set(run, ofRun);
  if (!ofRun.has(figure)) ofRun.set(figure, figure.steps(run, undefined));
  return ofRun.get(figure) ?? [];
}

/** Turns a position that may name its step into one that numbers it. With no steps yet, the position is unchanged. */
export function resolved(position: Position, steps: Step[]): Position {
  if (steps.length === 0) return position;
  const named = steps.findIndex((step) => (position.step === TELLING ? step.isTelling : step.name === position.step));
  const index = named >= 0 ? named : position.index;
  const isPast = index >= steps.length;
  return {
    figure: position.figure,
    index: isPast ? steps.length - 1 : index,
    step: null,
    time: isPast ? 1 : position.time,
  };
}

/** How the view changes on moving to a step of `figure`. A cluster stays picked if both figures can pick clusters. */
export function leavingStep(view: View, figure: string): Partial<View> {
  const left = { ownBox: null, marks: [] };
  if (figure === view.position.figure) return left;
  const keepsCluster = [view.position.figure, figure].every((name) => figureNamed(name)?.picks === "cluster");
  return { ...left, ...NO_PICKS, cluster: keepsCluster ? view.cluster : null, settings: "" };
}
