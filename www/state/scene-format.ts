// Format 1 of a scene as JSON, shared by links and scene files. Everything is stated; nothing falls back on a default.

import type { MetricSpec } from "../../pkg/portal_routes.js";
import type { Scene, Settings } from "../solver/run.ts";
import { MAX_CUSTOMERS } from "./scene.ts";

export const FORMAT = 1;

/** Why a link or a scene file cannot be opened. */
export class Unreadable extends Error {
  constructor(readonly reason: "damaged" | "newer" | "tooLarge") {
    super(reason);
  }
}

type Check = (value: unknown) => boolean;

const isNumber: Check = Number.isFinite;
const isBoolean: Check = (value) => typeof value === "boolean";
const isText: Check = (value) => typeof value === "string";
const isOptional: Check = (value) => value === null || isNumber(value);
const listOf =
  (check: Check, length?: number): Check =>
  (value) =>
    Array.isArray(value) && (length === undefined || value.length === length) && value.every(check);

/** In the order in which the format lists them. */
const SETTINGS: Record<keyof Settings, Check> = {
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

const METRICS: Record<MetricSpec["kind"], Record<string, Check>> = {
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

/** Coordinates go in columns and parameters in a list, because that compresses best. */
export function toJson({ problem, parameters }: Scene): object {
  const { points, demands, capacity, metric, distances, split, singleRoute, name, labels } = problem;
  return {
    x: points.map(([x]) => x),
    y: points.map(([, y]) => y),
    demands,
    capacity,
    metric,
    distances,
    split,
    singleRoute,
    name,
    labels,
    parameters: Object.keys(SETTINGS).map((key) => parameters[key as keyof Settings]),
  };
}

/** Checks the shape only. Whether the values make sense is for the solver to say. */
export function fromJson(json: unknown): Scene {
  const { x, metric, parameters } = fields<{ x: number[]; metric: { kind: string }; parameters: unknown[] }>(json, {
    x: (value) => listOf(isNumber)(value) && (value as number[]).length > 0,
    metric: (value) => isText((value as { kind?: unknown } | null)?.kind),
    parameters: listOf(() => true, Object.keys(SETTINGS).length),
  });
  if (x.length > MAX_CUSTOMERS + 1) throw new Unreadable("tooLarge");
  if (!Object.hasOwn(METRICS, metric.kind)) throw new Unreadable("newer");
  const { y, ...rest } = fields<Omit<Scene["problem"], "points" | "metric"> & { y: number[] }>(json, {
    y: listOf(isNumber, x.length),
    demands: listOf(isNumber, x.length),
    capacity: isNumber,
    distances: (value) => ["exact", "rounded", "ceiling"].includes(value as string),
    split: isBoolean,
    singleRoute: isBoolean,
    name: isText,
    labels: (value) => listOf(isText, 0)(value) || listOf(isText, x.length)(value),
  });
  return {
    problem: {
      ...rest,
      points: x.map((value, i) => [value, y[i] as number]),
      metric: fields(metric, { kind: isText, ...METRICS[metric.kind as MetricSpec["kind"]] }),
    },
    parameters: fields(Object.fromEntries(Object.keys(SETTINGS).map((key, i) => [key, parameters[i]])), SETTINGS),
  };
}

/** The named fields and no others. */
function fields<T>(json: unknown, checks: Record<string, Check>): T {
  const entries = Object.entries(checks).map(([key, check]) => {
    const value = (json as Record<string, unknown> | null)?.[key];
    if (!check(value)) throw new Unreadable("damaged");
    return [key, value];
  });
  return Object.fromEntries(entries);
}
