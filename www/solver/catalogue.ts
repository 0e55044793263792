// The solver's defaults, limits and metrics, as the build copied them from Rust.

import { catalogue } from "../../pkg/catalogue.js";
import type { MetricEntry } from "../../pkg/files.js";
import type { MetricSpec } from "../../pkg/portal_routes.js";

export const { limits, metrics } = catalogue;

const { points, demands, capacity, ...optional } = catalogue.problem;
export const PROBLEM_DEFAULTS = optional;

// A time limit would make a link's routes depend on the machine.
const { timeLimit, ...settings } = catalogue.parameters;
export const DEFAULT_SETTINGS = settings;

export const metricEntry = (kind: unknown): MetricEntry | undefined =>
  metrics.find(({ specimen }) => specimen.kind === kind);

export const traitsOf = ({ kind }: MetricSpec): MetricEntry["traits"] => (metricEntry(kind) as MetricEntry).traits;
