import type { Hierarchy, Portals } from "../../../pkg/portal_routes.js";
import { item } from "../../solver/run.ts";
import { t } from "../../text/index.ts";
import { ease } from "../motion.ts";
import { depotAsPortal, dotSize } from "../parts.ts";
import { borders, byColour, carvingOf, members, outlineOf, spotlight, tinted } from "../regions.ts";
import { isClustered } from "../rows.ts";
import { marks, type Shape } from "../shapes.ts";
import type { Chapter, Stage, Step } from "../stage.ts";
import { collapseSteps } from "./collapse.ts";
import { detourSteps } from "./detours.ts";

export function portalMarks(stage: Stage, hierarchy: Hierarchy, portals: Portals, ids: number[], grown = 1): Shape[] {
  const size = dotSize(stage) * 2.1 * grown;
  const width = Math.min(2, size / 4);
  const groups = byColour(stage, hierarchy, ids, (id) => item(portals.ofCluster, id).filter((point) => point > 0));
  const own = groups.map(([stroke, at]) => marks("diamond", at, size, { fill: stage.palette.paper, stroke, width }));
  return [...own, depotAsPortal(stage, grown)];
}

export const portals: Chapter = {
  legend: ["portal", "site", "region"],
  steps(run): Step[] {
    if (!isClustered(run) || !run.plan) return [];
    const { hierarchy, portals, plan } = run;
    const { byLevel, splits } = outlineOf(hierarchy);
    const countOn = (level: number) =>
      item(byLevel, level).reduce((sum, id) => sum + item(portals.ofCluster, id).length, 0);
    const sites = item(hierarchy.clusters, 0).members.length;
    // Below the first level on which every point is a portal, nothing changes.
    const full = splits.findIndex((level) => countOn(level) >= sites);
    const levels = splits.length === 0 ? [0] : splits.slice(0, full < 0 ? undefined : full + 1);
    const listing = levels.map(
      (level, depth): Step => ({
        seconds: 2.6,
        line: 2,
        telling: true,
        name: depth === 0 ? "portals" : undefined,
        level,
        draw(stage, time) {
          const carved = carvingOf(stage, hierarchy);
          const ids = item(byLevel, level);
          return [
            ...borders(stage, carved, level),
            ...tinted(stage, carved, ids, 0.8),
            ...portalMarks(stage, hierarchy, portals, ids, ease(time * 3)),
            ...members(stage, hierarchy, ids, dotSize(stage) * 0.8),
            ...spotlight(stage, carved, stage.focus.cluster),
          ];
        },
        tell: () =>
          t.story.portals({
            level,
            portals: countOn(level),
            sites,
            spacing: portals.spacings[level] ?? 0,
            density: portals.density,
            paperDensity: plan.paper.density,
          }),
      }),
    );
    return [...listing, ...detourSteps(run), ...collapseSteps(run)];
  },
};
