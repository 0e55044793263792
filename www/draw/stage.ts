// The vocabulary of the animation: a chapter is a list of steps, and a step draws itself at any time from 0 to 1.

import type { Problem, Routes, Run, XY } from "../solver/run.ts";
import type { Text } from "../text/index.ts";
import type { Palette } from "./palette.ts";
import type { Shape } from "./shapes.ts";

/** What the viewer has picked out. */
export interface Focus {
  cluster: number | null;
  /** A row of the cluster's table. */
  row: number | null;
  /** A clustering of the family. */
  clustering: number | null;
  route: number | null;
}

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

export interface Step {
  seconds: number;
  draw(stage: Stage, t: number): Shape[];
  /** A heading and a few sentences. */
  tell(): Story;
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
