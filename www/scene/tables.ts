// The three kinds of table. The solver refuses a limit that its kind does not take.

import type { Scene, Settings } from "../solver/run.ts";
import { withSettings } from "./scene.ts";
import { LIMITS, type Limits } from "./view.ts";

const LIMITS_OF_KIND = {
  complete: ["density", "segments"],
  bounded: ["density", "width", "lightness"],
  exact: [],
} satisfies Record<string, (keyof Limits)[]>;

export type TableKind = keyof typeof LIMITS_OF_KIND;

export const TABLE_KINDS = Object.keys(LIMITS_OF_KIND) as TableKind[];

export const tableKindOf = ({ exact, complete }: Settings): TableKind =>
  exact ? "exact" : complete ? "complete" : "bounded";

const takes = (kind: TableKind, limit: keyof Limits): boolean => (LIMITS_OF_KIND[kind] as string[]).includes(limit);

/** Changes the kind of table. Also returns the limits that this kind does not take, for the view to keep. */
export function withTables(scene: Scene, setAside: Limits | null, kind: TableKind): [Scene, { limits: Limits | null }] {
  const used: Limits = {};
  const unused: Limits = {};
  for (const limit of LIMITS) {
    const isInUse = takes(tableKindOf(scene.parameters), limit);
    const value = scene.parameters[limit] ?? (isInUse ? null : (setAside?.[limit] ?? null));
    used[limit] = takes(kind, limit) ? value : null;
    if (value !== null && !takes(kind, limit)) unused[limit] = value;
  }
  const changed = withSettings(scene, { ...used, exact: kind === "exact", complete: kind === "complete" });
  return [changed, { limits: Object.keys(unused).length > 0 ? unused : null }];
}

/** The scene with ε and s moved into the paper's range, outside which its lemmas claim nothing. */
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
