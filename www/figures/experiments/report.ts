// What an experiment says of its finding, as plain data.

import type { Check } from "../../../pkg/portal_routes.js";
import type { LegendEntry } from "../../render/legend.ts";
import type { Knobs } from "./knobs.ts";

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
  /** The labels of the two values. */
  names: [string, string];
}

export type KnobControl =
  | { kind: "slider" | "point" | "switch"; knob: string; label: string; value: number; stops?: number[] }
  | { kind: "button"; label: string; change: Knobs }
  | { kind: "epsilon" };

export interface Findings {
  gauges: (Gauge | Contrast)[];
  text: string;
  /** A short form of the text, for a place with no panel. By default the whole text is used. */
  readout?: string;
  controls: KnobControl[];
  legend: LegendEntry[];
}
