// The three kinds of table. The solver refuses a limit that its kind does not take.

import type { Scene, Settings } from "../solver/run.ts";
import { withSettings } from "./scene.ts";
import { LIMITS, type Limits } from "./view.ts";

const TAKEN = {
  complete: ["density", "segments"],
  bounded: ["density", "width", "lightness"],
  exact: [],
} satisfies Record<string, (keyof Limits)[]>;

export type TableKind = keyof typeof TAKEN;

export const TABLE_KINDS = Object.keys(TAKEN) as TableKind[];

export const tableKindOf = ({ exact, complete }: Settings): TableKind =>
  exact ? "exact" : complete ? "complete" : "bounded";

const takes = (kind: TableKind, limit: keyof Limits): boolean => (TAKEN[kind] as string[]).includes(limit);

/** Gives the new scene, and the limits that now wait for another kind. */
export function withTables(scene: Scene, waiting: Limits | null, kind: TableKind): [Scene, { limits: Limits | null }] {
  const used: Limits = {};
  const unused: Limits = {};
  for (const limit of LIMITS) {
    const isInUse = takes(tableKindOf(scene.parameters), limit);
    const value = scene.parameters[limit] ?? (isInUse ? null : (waiting?.[limit] ?? null));
    used[limit] = takes(kind, limit) ? value : null;
    if (value !== null && !takes(kind, limit)) unused[limit] = value;
  }
  const changed = withSettings(scene, { ...used, exact: kind === "exact", complete: kind === "complete" });
  return [changed, { limits: Object.keys(unused).length > 0 ? unused : null }];
}

/** With ε and s in the paper's range, outside which its lemmas claim nothing. */
export function meetingConditions(scene: Scene): Scene {
  const { epsilon, scale } = scene.parameters;
  if (epsilon < 1 / 8 && scale >= 6) return scene;
  // Complete tables seldom fit once clusters have so many children.
  return withSettings(scene, {
    epsilon: epsilon < 1 / 8 ? epsilon : 0.1,
    scale: Math.max(6, scale),
    complete: false,
    segments: null,
  });
}
