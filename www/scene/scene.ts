// Scenes, and the pure changes that the tools make to them.

import type { MetricSpec } from "../../pkg/portal_routes.js";
import { DEFAULT_SETTINGS, PROBLEM_DEFAULTS, traitsOf } from "../solver/catalogue.ts";
import type { Problem, Scene, Settings, XY } from "../solver/run.ts";

type Stated = Pick<Problem, "points" | "demands" | "capacity"> & Partial<Problem>;

/** The defaults are those of the command line, so a file gives the same routes there and on the page. */
export const sceneOf = (problem: Stated, parameters: Partial<Settings> = {}): Scene => ({
  problem: { ...PROBLEM_DEFAULTS, ...problem },
  parameters: { ...DEFAULT_SETTINGS, ...parameters },
});

export function withProblem(scene: Scene, change: Partial<Problem>): Scene {
  const problem = { ...scene.problem, ...change };
  // A single route has to carry whatever is added to it.
  if (problem.singleRoute) problem.capacity = Math.max(problem.capacity, totalDemand(problem));
  return { ...scene, problem };
}

export const withSettings = (scene: Scene, change: Partial<Settings>): Scene => ({
  ...scene,
  parameters: { ...scene.parameters, ...change },
});

const totalDemand = ({ demands }: Problem): number => demands.reduce((sum, demand) => sum + demand, 0);

/** Whether points are drawn at their own coordinates. */
export const isPlanar = (metric: MetricSpec): boolean => traitsOf(metric).placement === "plane";

/** A matrix knows only the points that it came with. */
export const isEditable = ({ problem }: Scene): boolean => traitsOf(problem.metric).placement !== "matrix";

/** New customers get the median demand. */
export function withCustomers(scene: Scene, added: XY[]): Scene {
  const { points, demands, labels, capacity } = scene.problem;
  const typical = demands.slice(1).sort((a, b) => a - b)[Math.floor((demands.length - 1) / 2)] ?? Math.min(1, capacity);
  return withProblem(scene, {
    points: points.concat(added),
    demands: demands.concat(added.map(() => typical)),
    labels: labels.length > 0 ? labels.concat(added.map(() => "")) : labels,
  });
}

/** The depot always stays. */
export function withoutCustomers(scene: Scene, gone: (point: number) => boolean): Scene {
  const { points, demands, labels } = scene.problem;
  const kept = <T>(list: T[]): T[] => list.filter((_, point) => point === 0 || !gone(point));
  const left = withProblem(scene, { points: kept(points), demands: kept(demands), labels: kept(labels) });
  if (scene.parameters.order.length === 0) return left;
  const renumbered = new Map(kept([...points.keys()]).map((point, position) => [point, position]));
  return withSettings(left, { order: scene.parameters.order.flatMap((point) => renumbered.get(point) ?? []) });
}

/** Whether two values of plain data are the same, whatever the order of their fields. */
export function isAlike(a: unknown, b: unknown): boolean {
  if (a === b) return true;
  if (typeof a !== "object" || typeof b !== "object" || !a || !b) return false;
  const fields = Object.entries(a);
  return fields.length === Object.keys(b).length && fields.every(([key, part]) => isAlike(part, Reflect.get(b, key)));
}

/** Also clears a μ or an order that was set by hand, since either would override what the seed draws. */
export const withSeed = (scene: Scene, seed: number): Scene => withSettings(scene, { seed, mu: null, order: [] });

export const randomSeed = (): number => Math.floor(Math.random() * 2 ** 32);
