import type { Hierarchy, Portals } from "../../../pkg/portal_routes.js";
import { item } from "../../solver/run.ts";
import { t } from "../../text/index.ts";
import { ease } from "../motion.ts";
import { dotSize } from "../parts.ts";
import { borders, byColour, carvingOf, members, outlineOf, spotlight, tinted } from "../regions.ts";
import { marks, type Shape } from "../shapes.ts";
import type { Chapter, Stage, Step } from "../stage.ts";

export function portalMarks(stage: Stage, hierarchy: Hierarchy, portals: Portals, ids: number[], grown = 1): Shape[] {
  const size = dotSize(stage) * 2.1 * grown;
  const width = Math.min(2, size / 4);
  return byColour(stage, hierarchy, ids, (id) => item(portals.ofCluster, id).filter((point) => point > 0)).map(
    ([stroke, at]) => marks("diamond", at, size, { fill: stage.palette.paper, stroke, width }),
  );
}

export const portals: Chapter = {
  legend: ["portal", "site", "region"],
  steps({ hierarchy, portals, rounded, plan }): Step[] {
    if (!hierarchy || !portals || !rounded || !plan) return [];
    const { byLevel, splits } = outlineOf(hierarchy);
    const countOn = (level: number) =>
      item(byLevel, level).reduce((sum, id) => sum + item(portals.ofCluster, id).length, 0);
    const sites = item(hierarchy.clusters, 0).members.length;
    // Below the first level on which every point is a portal, nothing changes.
    const full = splits.findIndex((level) => countOn(level) >= sites);
    const levels = splits.length === 0 ? [0] : splits.slice(0, full < 0 ? undefined : full + 1);
    return levels.map((level) => ({
      seconds: 2.6,
      line: 2,
      telling: true,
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
    }));
  },
};
