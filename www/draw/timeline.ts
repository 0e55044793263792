// The chapters in order, and the frame at any position among them.

import { item, type Run } from "../solver/run.ts";
import { backdrop, cutAtSeam, unreachable } from "./backdrop.ts";
import { clusters } from "./chapters/clusters.ts";
import { derandomize } from "./chapters/derandomize.ts";
import { dp } from "./chapters/dp.ts";
import { lift } from "./chapters/lift.ts";
import { nets } from "./chapters/nets.ts";
import { points } from "./chapters/points.ts";
import { polish } from "./chapters/polish.ts";
import { portals } from "./chapters/portals.ts";
import { result } from "./chapters/result.ts";
import { round } from "./chapters/round.ts";
import { clamp } from "./motion.ts";
import { customers, routes } from "./parts.ts";
import type { Shape } from "./shapes.ts";
import type { Stage, Step } from "./stage.ts";

export const chapters = { points, round, nets, clusters, portals, dp, lift, derandomize, polish, result };
export type ChapterId = keyof typeof chapters;
export const CHAPTER_IDS = Object.keys(chapters) as ChapterId[];

export const isOfOneClustering = (chapter: ChapterId): boolean =>
  ["clusters", "portals", "dp", "lift"].includes(chapter);

/** `time` counts the chapter's steps: 2 is the end of the second, 2.5 the middle of the third. Past the last is its end. */
export interface Position {
  chapter: ChapterId;
  time: number;
}

export const END: Position = { chapter: "result", time: 1 };

const stepCache = new WeakMap<Run, Partial<Record<ChapterId, Step[]>>>();

export function stepsOf(run: Run, chapter: ChapterId): Step[] {
  const known = stepCache.get(run) ?? {};
  stepCache.set(run, known);
  known[chapter] ??= chapters[chapter].steps(run);
  return known[chapter];
}

export interface Moment {
  step: Step;
  index: number;
  count: number;
  /** From 0 to 1 within the step. */
  time: number;
}

/** Null while the solver has not got to the chapter. */
export function momentAt(run: Run, { chapter, time }: Position): Moment | null {
  const steps = stepsOf(run, chapter);
  if (steps.length === 0) return null;
  const index = clamp(Math.ceil(time) - 1, 0, steps.length - 1);
  return { step: item(steps, index), index, count: steps.length, time: clamp(time - index) };
}

/** The same place in another run. A toy's own slider changes how many steps come before it, and must not lose it. */
export function carried(position: Position, from: Run | null, to: Run): Position {
  const moment = from && momentAt(from, position);
  if (!moment?.step.toy) return position;
  const index = stepsOf(to, position.chapter).findIndex(({ name }) => name === moment.step.name);
  return index < 0 || index === moment.index ? position : { ...position, time: index + moment.time };
}

/** Anything drawn over the metric's own scenery. */
export function staged(stage: Stage, shapes: Shape[]): Shape[] {
  return [...backdrop(stage), ...(stage.run.backdrop?.globe ? shapes.map(cutAtSeam) : shapes), ...unreachable(stage)];
}

export function drawn(stage: Stage, step: Step, time: number): Shape[] {
  const shapes = staged(stage, step.draw(stage, time));
  return step.isTiled ? shapes.slice(backdrop(stage).length) : shapes;
}

export function frame(stage: Stage, position: Position): Shape[] {
  const moment = momentAt(stage.run, position);
  if (moment) return drawn(stage, moment.step, moment.time);
  const { solution } = stage.run;
  return staged(stage, solution ? routes(stage, solution.routes) : customers(stage));
}
