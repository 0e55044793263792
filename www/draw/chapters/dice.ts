// The two random choices in the viewer's hands: μ on a slider, and the order by clicking the centres.

import type { Hierarchy, Nets } from "../../../pkg/portal_routes.js";
import { item } from "../../solver/run.ts";
import { t } from "../../text/index.ts";
import { LABEL_LIMIT, placesOf } from "../parts.ts";
import { carvingOf, members, outlineOf, tinted, topClusters } from "../regions.ts";
import { marks, type Shape } from "../shapes.ts";
import type { Step } from "../stage.ts";

export function diceSteps(hierarchy: Hierarchy, nets: Nets): Step[] {
  // The first net with a choice of centres. Which level has the first borders depends on the dice themselves.
  const level = nets.levels.findIndex(({ size }) => size > 3);
  if (level < 0 || level === nets.levels.length - 1) return [];
  const inNet = new Set(nets.order.slice(0, item(nets.levels, level).size));
  const centres = hierarchy.order.filter((point) => inNet.has(point));
  const ids = outlineOf(hierarchy).byLevel[level] ?? topClusters(hierarchy);
  const step: Step = {
    seconds: 1,
    line: 0,
    level,
    name: "dice",
    toy: "order",
    centres,
    legend: ["region", "centre"],
    draw(stage) {
      const { accent, ink, paper } = stage.palette;
      const chosen = new Set(stage.run.scene.parameters.order);
      const numbered = centres.slice(0, LABEL_LIMIT).flatMap((centre, turn): Shape[] => {
        const byHand = chosen.has(centre) && hierarchy.index === 0;
        const at = placesOf(stage, [centre]);
        return [
          marks("dot", at, 12, { fill: byHand ? accent : paper, stroke: accent, width: 2 }),
          { kind: "label", at: item(at, 0), text: String(turn + 1), size: 13, bold: true, fill: byHand ? paper : ink },
        ];
      });
      return [...tinted(stage, carvingOf(stage, hierarchy), ids), ...members(stage, hierarchy, ids), ...numbered];
    },
    tell: () => t.story.dice({ level, mu: hierarchy.mu }),
  };
  return [step];
}
