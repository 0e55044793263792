// Format 1 of a scene, in which every field is required and the parameters are a list. This file is frozen: it
// says what such links mean, whatever the solver's parameters, defaults and metrics become.

import { Unreadable } from "./unreadable.ts";

type Check = (value: unknown) => boolean;

const isNumber: Check = Number.isFinite;
const isBoolean: Check = (value) => typeof value === "boolean";
const isText: Check = (value) => typeof value === "string";
const isOptional: Check = (value) => value === null || isNumber(value);
const listOf =
  (check: Check, length?: number): Check =>
  (value) =>
    Array.isArray(value) && (length === undefined || value.length === length) && value.every(check);

const FIELDS: Record<string, Check> = {
  x: listOf(isNumber),
  y: listOf(isNumber),
  demands: listOf(isNumber),
  capacity: isNumber,
  metric: (value) => isText((value as { kind?: unknown } | null)?.kind),
  distances: (value) => ["exact", "rounded", "ceiling"].includes(value as string),
  split: isBoolean,
  singleRoute: isBoolean,
  name: isText,
  labels: listOf(isText),
  parameters: listOf(() => true, 11),
};

/** The parameters, in the order in which format 1 lists them. */
const PARAMETERS: Record<string, Check> = {
  epsilon: isNumber,
  scale: isNumber,
  density: isOptional,
  lightness: isOptional,
  width: isOptional,
  clusterings: isOptional,
  reruns: isOptional,
  seed: isNumber,
  effort: isNumber,
  exact: isBoolean,
  polish: isBoolean,
};

const METRICS: Record<string, Record<string, Check>> = {
  euclidean: {},
  manhattan: {},
  chebyshev: {},
  snowflake: { alpha: isNumber },
  walls: { thickness: isNumber, walls: listOf(listOf(isNumber, 4)) },
  streets: {
    origin: listOf(isNumber, 2),
    block: isNumber,
    columns: isNumber,
    rows: isNumber,
    closed: listOf(isNumber),
  },
  sierpinski: { origin: listOf(isNumber, 2), side: isNumber, depth: isNumber },
  greatCircle: {},
  att: {},
  geo: {},
  matrix: { lower: listOf(isNumber) },
};

/** The same scene in format 2. */
export function migrateFormat1(json: unknown): object {
  const { metric, parameters, ...rest } = fields<{ metric: { kind: string }; parameters: unknown[] }>(json, FIELDS);
  if (!Object.hasOwn(METRICS, metric.kind)) throw new Unreadable("newer");
  const named = Object.fromEntries(Object.keys(PARAMETERS).map((name, i) => [name, parameters[i]]));
  return {
    ...rest,
    metric: fields(metric, { kind: isText, ...METRICS[metric.kind] }),
    parameters: fields(named, PARAMETERS),
  };
}

/** Checks and returns the named fields, and drops any others. */
function fields<T>(json: unknown, checks: Record<string, Check>): T {
  const entries = Object.entries(checks).map(([key, check]) => {
    const value = (json as Record<string, unknown> | null)?.[key];
    if (!check(value)) throw new Unreadable("damaged");
    return [key, value];
  });
  return Object.fromEntries(entries);
}
