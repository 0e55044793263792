/// <reference lib="esnext.disposable" />

import type { Parameters, Problem, Solution, Stage } from "../pkg/portal_routes.js";

export type { Choices, Preview, ReadOptions } from "../pkg/files.js";
export {
  previewFile,
  readFile,
  readSolution,
  writeCsv,
  writeGeoJson,
  writeGpx,
  writeSol,
  writeVrp,
} from "../pkg/files.js";
export type {
  Alternatives,
  Cluster,
  Derandomized,
  DpProgress,
  Error as ErrorDetail,
  Hierarchy,
  Lifted,
  MetricSpec,
  Nets,
  Parameters,
  Plan,
  Portals,
  Problem,
  Progress,
  Proof,
  ProofOutcome,
  Region,
  Regions,
  Rounded,
  RowDetail,
  Solution,
  Table,
  TableSizes,
  Trace,
  Trial,
} from "../pkg/portal_routes.js";
export { Solver } from "../pkg/portal_routes.js";

export interface SolveProgress {
  stage: Stage;
  /** Of this stage, from 0 to 1. */
  fraction: number;
  /** Of the best routes so far; null before the first. */
  cost: number | null;
}

export interface SolveOptions {
  /** How many clusterings, or groups of routes, are worked on side by side, from 1 (the default, with no threads) to 64. */
  workers?: number;
  /** Called as each stage begins, and then up to ten times a second. */
  onProgress?: (progress: SolveProgress) => void;
  /**
   * Ends the solve early with the best routes so far. The first routes are always finished, except by complete
   * tables: stopped before them, `solve` rejects with the signal's reason.
   */
  signal?: AbortSignal;
}

/** Runs every stage. Without a time limit, the result depends only on `problem` and `parameters`. */
export function solve(problem: Problem, parameters?: Parameters, options?: SolveOptions): Promise<Solution>;
