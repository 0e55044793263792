// What a solve is given and what it has produced so far, as plain data.

import type * as Wasm from "../../pkg/portal_routes.js";
import type { Bends } from "./edges.ts";

export type XY = Wasm.XY;
/** Closed rings, filled even-odd. */
export type Rings = Wasm.Shape;
export type Problem = Required<Wasm.Problem>;
export type Routes = number[][];

/** All parameters, with none omitted. Null asks for the paper's value, or for one that suits the instance's size. */
export type Settings = Required<Omit<Wasm.Parameters, "timeLimit">>;

export interface Scene {
  problem: Problem;
  parameters: Settings;
}

/** How far a solve may be taken: to the portals, to one clustering's lifted routes, or to the end. */
const STAGES = ["hierarchy", "tables", "result"] as const;
export type Stage = (typeof STAGES)[number];

export const reaches = (stage: Stage, needed: Stage): boolean => STAGES.indexOf(stage) >= STAGES.indexOf(needed);

/** What a viewer wants solved. */
export interface Task {
  scene: Scene;
  /** The clustering that the stages from Clusters to Lift are to show. */
  followed: number;
  until: Stage;
}

/** Later stages are absent until they finish. */
export interface Run extends Task {
  /** Whether this is a quick first solve with a narrow table, which the full solve will replace. */
  draft: boolean;
  /** No more will be added: the solve finished, was stopped, or failed. */
  ended: boolean;
  bends: Bends;
  /** In a draft: the result of the last full solve, if only parameters have changed since. */
  earlier?: Wasm.Solution;
  /** Where each point is drawn. */
  points: XY[];
  /** Customers with no way to the depot. */
  unreachable?: number[];
  backdrop?: Wasm.Backdrop;
  /** The continents' outlines, for a map on the globe. */
  land?: Rings;
  plan?: Wasm.Plan;
  rounded?: Wasm.Rounded;
  nets?: Wasm.Nets;
  hierarchy?: Wasm.Hierarchy;
  portals?: Wasm.Portals;
  /** The clusters in the order in which the DP completed them. */
  completed?: Wasm.DpProgress["completed"];
  trace?: Wasm.Trace;
  lifted?: Wasm.Lifted;
  /** Sorted by the clustering's index, whatever order the pool finished them in. */
  trials?: Wasm.Trial[];
  reruns?: Wasm.Improvement[];
  polishing?: Wasm.Improvement[];
  solution?: Wasm.Solution;
  /** What the priced tables have done, once there are prices. */
  proof?: Wasm.ProofRecord;
}

export const customerCount = ({ problem }: Scene): number => problem.points.length - 1;

/** The first of the items with the least score. */
export function least<T>(items: readonly T[], score: (item: T) => number): T | undefined {
  let best: T | undefined;
  let lowest = Infinity;
  for (const candidate of items) {
    const own = score(candidate);
    if (!(own < lowest)) continue;
    best = candidate;
    lowest = own;
  }
  return best;
}

/** Indexes a list without a check, for callers that know that the element exists. */
export function item<T>(list: ArrayLike<T>, index: number): T {
  return list[index] as T;
}
