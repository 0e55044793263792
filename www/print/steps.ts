// From the picture that a viewer has loaded to others of the same solve, without moving the viewer.

import type { Step } from "../figures/figure.ts";
import { loadFigure } from "../figures/load.ts";
import type { Position, View } from "../scene/view.ts";
import { endOf, NO_PICKS } from "../scene/view.ts";
import type { Framing } from "../viewer/frame.ts";
import { isAtStep, withPicture } from "../viewer/loading.ts";
import { leavingStep } from "../viewer/steps.ts";

export async function withView(framing: Framing, view: View): Promise<Framing> {
  const { solve, run, data } = framing.shown;
  const figure = await loadFigure(view.position.figure);
  return { ...framing, view, shown: await withPicture({ solve, run, figure, view }, data) };
}

/** Another step, with the picks that the viewer would keep on stepping there. */
export function atStep(framing: Framing, step: Step, position: Position): Promise<Framing> {
  const { shown, view } = framing;
  const left = isAtStep(shown, position)
    ? {}
    : { ...leavingStep(view, position.figure), ...(step.givesWayToPicks && NO_PICKS) };
  return withView({ ...framing, time: 1 }, { ...view, ...left, position });
}

/** The last frame of every step of the figure. Even a step that changes nothing has one, so page n is step n. */
export async function everyStep(framing: Framing): Promise<Framing[]> {
  const all: Framing[] = [];
  for (const [index, step] of framing.shown.steps.entries())
    all.push(await atStep(framing, step, endOf(framing.view.position.figure, index)));
  return all;
}
