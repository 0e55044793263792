// Everything that the page can ask of a worker. No call runs for long unless the wasm cannot divide it.

import { service as common, type Input } from "../../js/workers/service.js";
import type { Choices, ReadOptions } from "../../pkg/files.js";
import * as wasm from "../../pkg/portal_routes.js";
import { MetricShapes } from "./geometry.ts";
import { ShownSolve } from "./shown-solve.ts";
import { loadFiles, loadLab } from "./wasm.ts";

export type FileOptions = ReadOptions & Choices;

export const service = {
  ...common,
  solve: (input: Input, driving: wasm.Driving) => new ShownSolve(input, driving),
  shapes: (problem: wasm.Problem) => new MetricShapes(problem),
  lab: async (problem: wasm.Problem, epsilon: number, scale: number, seed: number) =>
    new (await loadLab()).Lab(problem, epsilon, scale, seed),

  /** `positions` turns the problem's coordinates into drawn places, and `toProblem` does the reverse. */
  positions: (problem: wasm.Problem) => withGeometry(problem, (own) => own.positions().points),
  toProblem: (problem: wasm.Problem, points: wasm.XY[]) =>
    withGeometry(problem, (own) => own.toProblem({ points }).points),
  async land(problem: wasm.Problem) {
    const { rings } = await import("./land.ts");
    return withGeometry(problem, (own) => own.land({ rings }).shapes.flat());
  },
  fittedMetric: (like: wasm.MetricSpec, points: wasm.XY[]) => wasm.fittedMetric(like, { points }),

  readFile: async (bytes: Uint8Array, options: FileOptions) => (await loadFiles()).readFile(bytes, options),
  previewFile: async (bytes: Uint8Array, options: FileOptions) => (await loadFiles()).previewFile(bytes, options),
  readSolution: async (bytes: Uint8Array, problem: wasm.Problem) => (await loadFiles()).readSolution(bytes, problem),
  writeVrp: async (problem: wasm.Problem) => (await loadFiles()).writeVrp(problem),
  writeSol: async (solution: wasm.Solution) => (await loadFiles()).writeSol(solution),
  writeStops: async (
    writer: "writeCsv" | "writeGeoJson" | "writeGpx",
    problem: wasm.Problem,
    solution: wasm.Solution,
  ) => (await loadFiles())[writer](problem, solution),
};

export type Service = typeof service;

function withGeometry<T>(problem: wasm.Problem, ask: (own: wasm.Geometry) => T): T {
  const own = new wasm.Geometry(problem);
  try {
    return ask(own);
  } finally {
    own.free();
  }
}
