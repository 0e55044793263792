import { ease } from "../../../render/motion.ts";
import { item } from "../../../solver/run.ts";
import type { Step } from "../../figure.ts";
import { legendOf } from "../../parts/legend.ts";
import { PicturePart } from "../../parts/panel.tsx";
import { portalMarks } from "../../parts/portals.ts";
import { borders, members, outlineOf, spotlight, tinted } from "../../parts/regions.ts";
import { dotSize } from "../../parts/routes.ts";
import type { Clustered } from "../../parts/rows.ts";
import { isClustered } from "../../parts/rows.ts";
import { chapter } from "../chapter.tsx";
import { clusterPicker } from "../picking.ts";
import { Tree } from "../tree.tsx";
import { collapseSteps } from "./collapse.ts";
import { detourSteps } from "./detours.tsx";
import { words } from "./words.ts";

export const figure = chapter({
  words,
  needs: "hierarchy",
  control: "density",
  picks: "cluster",
  isOfOneClustering: true,
  steps: (run) => (isClustered(run) ? [...listingSteps(run), ...detourSteps(run), ...collapseSteps(run)] : []),
  Body: ({ host, isSlide }) => (
    <>
      <PicturePart host={host} part="controls" />
      {!isSlide && <Tree host={host} hierarchy={host.shown?.run.hierarchy} portals={host.shown?.run.portals} />}
    </>
  ),
});

function listingSteps({ hierarchy, portals, plan }: Clustered): Step[] {
  const { byLevel, splits } = outlineOf(hierarchy);
  const countOn = (level: number) =>
    item(byLevel, level).reduce((sum, id) => sum + item(portals.ofCluster, id).length, 0);
  const sites = item(hierarchy.clusters, 0).members.length;
  // Below the first level on which every point is a portal, nothing changes.
  const full = splits.findIndex((level) => countOn(level) >= sites);
  const levels = splits.length === 0 ? [0] : splits.slice(0, full < 0 ? undefined : full + 1);
  return levels.map((level, depth) => ({
    name: `level-${level}`,
    seconds: 2.6,
    isTelling: true,
    isRepeat: depth > 0,
    async picture({ solve }) {
      const carved = await solve.ask("clustering", hierarchy.index);
      const ids = item(byLevel, level);
      return {
        line: 2,
        legend: legendOf("portal", "customer", "region"),
        draw: (context, time) => [
          ...borders(context, carved, level),
          ...tinted(context, carved, ids, 0.8),
          ...portalMarks(context, hierarchy, portals, ids, ease(time * 3)),
          ...members(context, hierarchy, ids, dotSize(context) * 0.8),
          ...spotlight(context, carved, context.focus.cluster),
        ],
        caption: () =>
          words.portals({
            level,
            portals: countOn(level),
            sites,
            density: portals.density,
            paperDensity: plan.paper.density,
          }),
        pick: clusterPicker(carved, level),
      };
    },
  }));
}
