// What an experiment is: a measurement in the worker, and pure functions from its finding to a picture and a report.

import type { Check } from "../../pkg/portal_routes.js";
import type { LegendEntry } from "../draw/legend.ts";
import type { Shape } from "../draw/shapes.ts";
import type { Stage } from "../draw/stage.ts";
import type { XY } from "../solver/run.ts";
import type { Bench } from "./bench.ts";
import type { Sheet } from "./figure.ts";
import type { Knobs } from "./place.ts";

/** A measured value beside its bound. */
export interface Gauge {
  label: string;
  check: Check;
  /** Where the bar starts, if not at 0. */
  floor?: number;
  format?(value: number): string;
}

/** Two values side by side, on which no verdict is worth giving. */
export interface Contrast {
  label: string;
  measured: string;
  bound: string;
  /** What the two are. */
  names: [string, string];
}

export type Control =
  | { kind: "slider" | "point" | "switch"; knob: keyof Knobs; label: string; value: number }
  | { kind: "button"; label: string; change: Knobs }
  | { kind: "epsilon" };

export interface Report {
  gauges: (Gauge | Contrast)[];
  text: string;
  controls: Control[];
  legend: LegendEntry[];
}

export interface Experiment<Finding> {
  formula(): string;
  /** Whether it works on the best known routes. */
  onRoutes?: boolean;
  /** A long measurement may `show` what it has so far. */
  measure(bench: Bench, knobs: Knobs, show: (finding: Finding) => void): Promise<Finding>;
  /** The names of the pictures that it goes through, if there are several. */
  phases?(finding: Finding): string[];
  draw(stage: Stage, finding: Finding, phase: number): Shape[];
  /** A chart or a close-up beside the map, in pixels. */
  figure?(sheet: Sheet, finding: Finding, phase: number): Shape[];
  /** How much of the canvas the map keeps beside the figure, if not about half. */
  mapShare?: number;
  report(stage: Stage, finding: Finding, phase: number): Report;
  /** For a press on the map: the knobs that it sets wherever it is dragged. Null leaves it to the editing tools. */
  grab?(stage: Stage, finding: Finding, at: XY, point: number | null): ((at: XY) => Knobs) | null;
}
