// The steps of the two stages that improve finished routes: the reruns and the polish.

import type { Improvement, Trial } from "../../../pkg/portal_routes.js";
import { ease, mix } from "../../render/motion.ts";
import { marks } from "../../render/shapes.ts";
import type { Routes, Run } from "../../solver/run.ts";
import type { Facts } from "../../text/tell.ts";
import type { Caption, Picture, Step } from "../figure.ts";
import { changingRoutes, dotSize, placesOf } from "../parts/routes.ts";

export const bestTrial = ({ trials = [], solution }: Run): Trial | undefined =>
  trials.find((trial) => trial.index === solution?.derandomization.best) ?? trials[0];

/** All the improvements together play for about this long. */
const SECONDS = 3;

/** A step for each improvement, from the routes `start`. */
export function improvementSteps(
  start: { routes: Routes; cost: number },
  improvements: Improvement[],
  legend: Picture["legend"],
  tell: (facts: Facts<"turn" | "of" | "before" | "after" | "customers">) => Caption,
): Step[] {
  return improvements.map((after, i): Step => {
    const before = improvements[i - 1] ?? start;
    const facts = { turn: i + 1, of: improvements.length, before: before.cost, after: after.cost };
    return {
      name: `improvement-${i + 1}`,
      seconds: Math.min(1.8, SECONDS / improvements.length),
      isRepeat: i > 0,
      picture: () => ({
        line: 3,
        legend,
        cost: (time) => mix(before.cost, after.cost, ease(time)),
        draw: (context, time) => [
          marks("dot", placesOf(context, after.group), dotSize(context) * 2.8, {
            fill: context.palette.accent,
            alpha: 0.2,
          }),
          ...changingRoutes(context, before.routes, after.routes, time),
        ],
        caption: () => tell({ ...facts, customers: after.group.length }),
      }),
    };
  });
}
