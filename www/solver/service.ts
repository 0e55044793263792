// Everything that the page can ask of a worker. No call runs for long unless the wasm cannot divide it.

import * as wasm from "../../pkg/portal_routes.js";
import { type Bends, closed, edgeKey, edgesOf } from "./edges.ts";
import type { Problem, Rings, Routes, XY } from "./run.ts";
import { close, geometry, open, session, solver, spare, withGeometry } from "./sessions.ts";

/** Between two slices the page may cancel, or ask for a table. */
const SLICE_MS = 25;

/** A level with more clusters than this gets no regions: they would be specks, and slow to send and to draw. */
const MOST_REGIONS = 450;
const MOST_THUMBNAIL_REGIONS = 80;

/** A value with the true shapes of those of its edges that the page has not seen yet. */
function withBends<T>(id: number, value: T, walks: number[][]): { value: T; bends: Bends } {
  const { sentEdges } = session(id);
  const fresh: [number, number][] = [];
  for (const [a, b] of walks.flatMap(edgesOf)) {
    if (a !== b && !sentEdges.has(edgeKey(a, b))) fresh.push(a < b ? [a, b] : [b, a]);
    sentEdges.add(edgeKey(a, b));
  }
  const { lines } = geometry(id).paths({ walks: fresh });
  const bends: Bends = new Map();
  fresh.forEach(([a, b], i) => {
    const corners = lines[i]?.[0]?.slice(1, -1);
    if (corners?.length) bends.set(edgeKey(a, b), corners);
  });
  return { value, bends };
}

const walksOf = (...sets: { routes: Routes }[]): number[][] => sets.flatMap(({ routes }) => routes.map(closed));

function slice<T extends { done: boolean }>(step: () => T): T {
  const end = performance.now() + SLICE_MS;
  for (;;) {
    const progress = step();
    if (progress.done || performance.now() > end) return progress;
  }
}

/** The deepest level with at most `limit` clusters, but no less than the first that has several. */
function drawnLevels({ clusters }: wasm.Hierarchy, limit: number): number {
  const counts: number[] = [];
  for (const { level } of clusters) counts[level] = (counts[level] ?? 0) + 1;
  return Math.max(
    counts.findIndex((count) => count > 1),
    counts.findLastIndex((count) => count <= limit),
  );
}

export const service = {
  open,
  close,

  layout: (id: number) => ({ ...geometry(id).positions(), backdrop: geometry(id).backdrop() }),

  land: (id: number, rings: Rings): Rings => geometry(id).land({ rings }).shapes.flat(),

  prepare(id: number) {
    const own = solver(id);
    const stages = {
      rounded: own.round(),
      nets: own.buildNets(),
      hierarchy: own.cluster(),
      portals: own.listPortals(),
    };
    session(id).hierarchy = stages.hierarchy;
    return { ...stages, plan: own.plan() };
  },

  runDp(id: number): wasm.DpProgress {
    const completed: wasm.DpProgress["completed"] = [];
    const progress = slice(() => {
      const step = solver(id).runDp(1);
      for (const cluster of step.completed) completed.push(cluster);
      return step;
    });
    return { ...progress, completed };
  },

  lift(id: number) {
    const own = solver(id);
    const [trace, lifted] = [own.traceBack(), own.lift()];
    const stops = (keep: (stop: wasm.Stop) => boolean) => ({
      routes: trace.routes.map((route) => route.filter(keep).map((stop) => stop.at)),
    });
    const solution = own.solution();
    const walks = walksOf(
      stops(() => true),
      stops((stop) => stop.customer !== null),
      lifted,
      solution,
    );
    return withBends(id, { trace, lifted, solution }, [...walks, ...trace.legs.map((leg) => [leg.from, leg.to])]);
  },

  nextTrial: (id: number): number | undefined => solver(id).nextTrial(),

  runTrial: (id: number, index: number): wasm.Trial => solver(id).runTrial(index),

  acceptTrial(id: number, trial: wasm.Trial) {
    solver(id).acceptTrial(trial);
    return withBends(id, solver(id).solution(), walksOf(trial));
  },

  improve: (id: number, stage: "rerun" | "polish" | "bound"): wasm.Progress => slice(() => solver(id)[stage]()),

  improvements(id: number, stage: "reruns" | "polishing") {
    const { improvements } = solver(id)[stage]();
    return withBends(id, improvements, walksOf(...improvements));
  },

  solution(id: number) {
    const solution = solver(id).solution();
    return withBends(id, solution, walksOf(solution));
  },

  balls: (id: number, centres: number[], radius: number): Rings[] => geometry(id).balls({ centres, radius }).shapes,

  clustering(id: number, index: number): { hierarchy: wasm.Hierarchy; regions: Rings[] } {
    const first = session(id).hierarchy;
    const hierarchy = first?.index === index ? first : spare(id).cluster(index);
    const levels = drawnLevels(hierarchy, hierarchy === first ? MOST_REGIONS : MOST_THUMBNAIL_REGIONS);
    return { hierarchy, regions: geometry(id).regions(hierarchy, levels).shapes };
  },

  table: (id: number, cluster: number, first: number, count: number): wasm.Table =>
    solver(id).table(cluster, first, count),

  row(id: number, cluster: number, row: number) {
    const detail = solver(id).row(cluster, row);
    return withBends(id, detail, [...detail.paths, ...detail.finished.map(closed)]);
  },

  bend: (id: number, routes: Routes) => withBends(id, null, walksOf({ routes })),

  regions: (id: number, hierarchy: wasm.Hierarchy, levels: number): Rings[] =>
    geometry(id).regions(hierarchy, levels).shapes,

  lab(id: number, method: LabMethod, setup: wasm.Setup): unknown {
    const own = session(id);
    const { epsilon, scale, seed } = own.scene.parameters;
    own.lab ??= new wasm.Lab(own.scene.problem, epsilon, scale, seed);
    return own.lab[method](setup);
  },

  /** From the problem's own coordinates to where points are drawn, and back. */
  positions: (problem: Problem): XY[] => withGeometry(problem, (own) => own.positions().points),
  toProblem: (problem: Problem, points: XY[]): XY[] => withGeometry(problem, (own) => own.toProblem({ points }).points),

  readFile: (bytes: Uint8Array, options: wasm.ReadOptions) => wasm.readFile(bytes, options),
  readSolution: (bytes: Uint8Array, problem: Problem) => wasm.readSolution(bytes, problem),
  freshSeed: (): number => wasm.freshSeed(),
  writeVrp: (problem: Problem): string => wasm.writeVrp(problem),
  writeSol: (solution: wasm.Solution): string => wasm.writeSol(solution),
  writeCsv: (problem: Problem, solution: wasm.Solution): string => wasm.writeCsv(problem, solution),
};

export type LabMethod = Exclude<keyof wasm.Lab, "free" | symbol>;

export type Service = typeof service;
