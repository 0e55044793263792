// A scene as JSON, for links and scene files. Its fields are named, and those at their defaults are left out, so a
// new parameter or metric needs no new format. docs/links.md describes it.

import { DEFAULT_SETTINGS, limits, metricEntry, PROBLEM_DEFAULTS } from "../solver/catalogue.ts";
import type { Scene } from "../solver/run.ts";
import { migrateFormat1 } from "./format-1.ts";
import { Unreadable } from "./unreadable.ts";

export const FORMAT = 2;

/** Coordinates go in columns, because that compresses best. */
export function toJson({ problem: { points, demands, capacity, ...optional }, parameters }: Scene): object {
  // These decide the nets and clusters, so they are stated even at their defaults.
  const { epsilon, scale, seed } = parameters;
  return {
    x: points.map(([x]) => x),
    y: points.map(([, y]) => y),
    demands,
    capacity,
    ...differences(optional, PROBLEM_DEFAULTS),
    parameters: { epsilon, scale, seed, ...differences(parameters, DEFAULT_SETTINGS) },
  };
}

function differences<T extends object>(values: T, defaults: T): object {
  const differs = (key: keyof T) => JSON.stringify(values[key]) !== JSON.stringify(defaults[key]);
  return Object.fromEntries((Object.keys(defaults) as (keyof T)[]).filter(differs).map((key) => [key, values[key]]));
}

export function checkFormat(version: unknown): asserts version is 1 | 2 {
  if (version !== 1 && version !== FORMAT) throw new Unreadable(Number(version) > FORMAT ? "newer" : "damaged");
}

/** Checks the shape only. Whether the values make sense is for the solver to say. */
export function fromJson(json: unknown, version: unknown): Scene {
  checkFormat(version);
  const given = record(version === 1 ? migrateFormat1(json) : json);
  const { metric = PROBLEM_DEFAULTS.metric, parameters = {}, ...rest } = given;
  const { metric: _, ...defaults } = PROBLEM_DEFAULTS;
  const shape = { ...defaults, x: [0], y: [0], demands: [0], capacity: 0, labels: [""] };
  const { x, y, ...problem } = shaped({ ...defaults, ...rest }, shape);
  if (x.length > limits.customers + 1) throw new Unreadable("tooLarge");
  const perPoint = [y, problem.demands, problem.labels.length > 0 ? problem.labels : x];
  if (x.length === 0 || perPoint.some((list) => list.length !== x.length)) throw new Unreadable("damaged");

  const { kind } = record(metric);
  const specimen = metricEntry(kind)?.specimen;
  if (!specimen) throw new Unreadable(typeof kind === "string" ? "newer" : "damaged");
  if (!["exact", "rounded", "ceiling", "floor"].includes(problem.distances)) throw new Unreadable("newer");
  return {
    problem: { ...problem, points: x.map((value, i) => [value, y[i] as number]), metric: shaped(metric, specimen) },
    parameters: shaped({ ...DEFAULT_SETTINGS, ...record(parameters) }, DEFAULT_SETTINGS),
  };
}

function record(value: unknown): Record<string, unknown> {
  if (typeof value !== "object" || value === null || Array.isArray(value)) throw new Unreadable("damaged");
  return value as Record<string, unknown>;
}

/** Checks a value against a specimen of its type. An unknown field is refused, since it may change the meaning. */
function shaped<T extends object>(value: unknown, specimen: T): T {
  const fields = record(value);
  if (!Object.entries(specimen).every(([key, part]) => isLike(fields[key], part))) throw new Unreadable("damaged");
  if (Object.keys(fields).some((key) => !Object.hasOwn(specimen, key))) throw new Unreadable("newer");
  return fields as T;
}

/** In a specimen, null means an optional number, and a list of at most one element means a list of any length. */
function isLike(value: unknown, specimen: unknown): boolean {
  if (specimen === null) return value === null || Number.isFinite(value);
  if (!Array.isArray(specimen))
    return typeof specimen === "number" ? Number.isFinite(value) : typeof value === typeof specimen;
  if (!Array.isArray(value) || (specimen.length > 1 && value.length !== specimen.length)) return false;
  return value.every((element) => isLike(element, specimen[0] ?? 0));
}
