// What a question is: a task from the real computation, and pure functions of that task and the student's answer.

import type { Box } from "../draw/camera.ts";
import type { LegendEntry } from "../draw/legend.ts";
import type { Palette } from "../draw/palette.ts";
import { LABEL_LIMIT, label } from "../draw/parts.ts";
import type { Shape } from "../draw/shapes.ts";
import type { Stage } from "../draw/stage.ts";
import { item, type Run } from "../solver/run.ts";
import type { Child } from "../ui/dom.ts";

export interface Answer {
  /** Points, or for each child of a cluster the place of a row among its choices. */
  picks: number[];
  /** Until then the solution stays hidden. */
  isChecked: boolean;
}

export interface Verdict {
  isRight: boolean;
  text: string;
}

export interface Question<Task> {
  /** Null if this map has none, and undefined until the solver has answered. Any `turn` gives one. */
  task(run: Run, turn: number): Task | null | undefined;
  hasTurns: boolean;
  prompt(task: Task): string;
  draw(stage: Stage, task: Task, answer: Answer): Shape[];
  legend(palette: Palette, isChecked: boolean): LegendEntry[];
  box?(task: Task): Box;
  /** The picks after a press on a point, if points are what is picked. */
  pick?(task: Task, picks: number[], point: number): number[];
  /** What the panel shows of the answer so far. */
  progress?(task: Task, picks: number[], put: (picks: number[]) => void): Child;
  isReady(task: Task, picks: number[]): boolean;
  /** Undefined until the solver has answered. */
  verdict(task: Task, picks: number[]): Verdict | undefined;
}

/** By these, a point can be picked from the keyboard. */
export const numbered = (stage: Stage, points: number[]): Shape[] =>
  points.length > LABEL_LIMIT
    ? []
    : points.map((point) => label(stage, item(stage.points, point), String(point), [0, point ? 16 : 20]));
