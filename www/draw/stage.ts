// The vocabulary of the animation: a chapter is a list of steps, and a step draws itself at any time from 0 to 1.

import type { Problem, Routes, Run, XY } from "../solver/run.ts";
import type { Text } from "../text/index.ts";
import type { Box } from "./camera.ts";
import { ease, mix } from "./motion.ts";
import type { Palette } from "./palette.ts";
import type { Shape } from "./shapes.ts";

/** What the viewer has picked out. */
export interface Focus {
  cluster: number | null;
  /** A row of the cluster's table. */
  row: number | null;
  /** An edge of the viewer's own. */
  edge: [number, number] | null;
  /** A clustering of the family. */
  clustering: number | null;
  route: number | null;
}

export const NO_FOCUS: Focus = { cluster: null, row: null, edge: null, clustering: null, route: null };

/** Someone else's routes for the same instance. */
export interface Comparison {
  name: string;
  routes: Routes;
  cost: number;
}

/** Everything that a frame depends on, besides the time. */
export interface Stage {
  run: Run;
  problem: Problem;
  /** Where the points are now, which during a drag is ahead of the run. */
  points: XY[];
  /** Pixels to one unit of the scene. */
  scale: number;
  /** The camera's factor on line widths. */
  weight: number;
  palette: Palette;
  focus: Focus;
  comparison: Comparison | null;
}

export type LegendKey = keyof Text["legend"];

export type StepName =
  | "plan"
  | "snap"
  | "net"
  | "carved"
  | "dice"
  | "portals"
  | "detours"
  | "collapse"
  | "childRows"
  | "glue"
  | "rival"
  | "table"
  | "traceBack"
  | "straighten"
  | "open"
  | "best";

export interface Step {
  seconds: number;
  draw(stage: Stage, t: number): Shape[];
  /** A heading and a few sentences. */
  tell(focus: Focus): Story;
  /** The part of the scene that it shows, if not the viewer's own. With `zoomsIn` it moves there from that. */
  closeUp?(focus: Focus): Box | undefined;
  zoomsIn?: boolean;
  /** How a built-in deck finds it, whatever its number is on this map. */
  name?: StepName;
  /** It shows copies of a part of the scene, so the metric's scenery is left out. */
  isTiled?: boolean;
  /** What a press on the canvas does: draw an edge, put one of `centres` next in the order, or nothing. */
  toy?: "edge" | "order" | "none";
  centres?: number[];
  /** The line of the chapter's pseudocode that is running. */
  line: number;
  /** The level whose clusters are on view. */
  level?: number;
  /** The cluster or clustering that the step is about. */
  cluster?: number;
  clustering?: number;
  /** Opening the chapter plays as far as the first such step, or else to the end. */
  telling?: boolean;
  legend?: LegendKey[];
  /** The cost of the routes on view. */
  cost?(t: number): number;
}

/** `whole` is what would be on view without a close-up. */
export function boxAt(step: Step, time: number, focus: Focus, whole: Box): Box {
  const close = step.closeUp?.(focus);
  if (!close) return whole;
  return close.map((value, i) => mix(whole[i] ?? value, value, step.zoomsIn ? ease(time * 2.5) : 1)) as Box;
}

export interface Story {
  title: string;
  body: string;
  /** Marks what the paper does not have. */
  extra?: boolean;
}

export interface Chapter {
  legend: LegendKey[];
  /** None until the run has got this far. */
  steps(run: Run): Step[];
}
