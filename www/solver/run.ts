// What a solve is given and what it has produced so far, as plain data.

import type * as Wasm from "../../pkg/portal_routes.js";
import type { Details } from "./details.ts";

export type XY = Wasm.XY;
/** Closed rings, filled even-odd. */
export type Rings = Wasm.Shape;
export type Problem = Required<Wasm.Problem>;
export type Routes = number[][];

/** Every parameter, stated. Null asks for the paper's value, or for one that suits the instance's size. */
export type Settings = Required<Omit<Wasm.Parameters, "timeLimit">>;

export interface Scene {
  problem: Problem;
  parameters: Settings;
}

/** Later stages are absent until they finish. */
export interface Run {
  scene: Scene;
  /** A narrow first answer, soon replaced by the full one. */
  draft: boolean;
  /** No more will be added: the solve finished, was stopped, or failed. */
  ended: boolean;
  details: Details;
  /** The clustering that the stages from Clusters to Lift are to show. */
  followed: number;
  /** In a draft: the result of the last full solve, if only parameters have changed since. */
  earlier?: Wasm.Solution;
  /** Where each point is drawn. */
  points: XY[];
  /** Customers with no way to the depot. */
  unreachable?: number[];
  backdrop?: Wasm.Backdrop;
  plan?: Wasm.Plan;
  rounded?: Wasm.Rounded;
  nets?: Wasm.Nets;
  hierarchy?: Wasm.Hierarchy;
  portals?: Wasm.Portals;
  /** The clusters in the order in which the DP completed them. */
  completed?: Wasm.DpProgress["completed"];
  trace?: Wasm.Trace;
  lifted?: Wasm.Lifted;
  /** By index, whatever order the pool finished them in. */
  trials?: Wasm.Trial[];
  reruns?: Wasm.Improvement[];
  polishing?: Wasm.Improvement[];
  solution?: Wasm.Solution;
}

export const customerCount = ({ problem }: Scene): number => problem.points.length - 1;

/** Indexing where the solver's own output guarantees the element. */
export function item<T>(list: ArrayLike<T>, index: number): T {
  return list[index] as T;
}
