import type { Improvement, Trial } from "../../../pkg/portal_routes.js";
import { customerCount, item, type Routes, type Run } from "../../solver/run.ts";
import { t } from "../../text/index.ts";
import { ease, mix } from "../motion.ts";
import { changingRoutes, dotSize, placesOf, routes } from "../parts.ts";
import { spotlight, tinted, topClusters } from "../regions.ts";
import { marks, type Shape } from "../shapes.ts";
import type { Chapter, Stage, Step, Story } from "../stage.ts";

/** The animation visits this many clusterings; the panel lists them all. */
const SHOWN_TRIALS = 6;

export const bestTrial = ({ trials = [], solution }: Run): Trial | undefined =>
  trials.find((trial) => trial.index === solution?.derandomization.best) ?? trials[0];

/** A clustering's first level of regions, under the routes that the DP found with it. */
export function trialShapes(stage: Stage, trial: Trial): Shape[] {
  const carved = stage.run.details.clustering(trial.index);
  if (!carved) return routes(stage, trial.routes);
  return [
    ...tinted(stage, carved, topClusters(carved.hierarchy), 0.55),
    ...spotlight(stage, carved, stage.focus.cluster),
    ...routes(stage, trial.routes),
  ];
}

/** A step for each improvement, from the routes `start`. */
export function improvementSteps(
  start: { routes: Routes; cost: number },
  improvements: Improvement[],
  seconds: number,
  tell: (facts: { turn: number; of: number; before: number; after: number; customers: number }) => Story,
): Omit<Step, "line">[] {
  return improvements.map((after, i) => {
    const before = improvements[i - 1] ?? start;
    const group = (stage: Stage) =>
      marks("dot", placesOf(stage, after.group), dotSize(stage) * 2.8, { fill: stage.palette.accent, alpha: 0.2 });
    return {
      seconds: Math.min(1.8, seconds / improvements.length),
      cost: (time) => mix(before.cost, after.cost, ease(time)),
      draw: (stage, time) => [group(stage), ...changingRoutes(stage, before.routes, after.routes, time)],
      tell: () =>
        tell({
          turn: i + 1,
          of: improvements.length,
          before: before.cost,
          after: after.cost,
          customers: after.group.length,
        }),
    };
  });
}

export const derandomize: Chapter = {
  legend: ["region", "route"],
  steps(run): Step[] {
    const { trials, solution, reruns, ended } = run;
    const best = bestTrial(run);
    if (!trials || !solution || !best || !(reruns || ended)) return [];
    const { family, size } = solution.derandomization;
    const inspected = (stage: Stage) => trials.find((trial) => trial.index === stage.focus.clustering);
    const orInspected = (step: Step): Step => ({
      ...step,
      draw(stage, time) {
        const trial = inspected(stage);
        return trial ? trialShapes(stage, trial) : step.draw(stage, time);
      },
    });
    const show = (trial: Trial) => ({
      clustering: trial.index,
      cost: () => trial.cost,
      draw: (stage: Stage) => trialShapes(stage, trial),
    });
    const worst = trials.reduce((cost, trial) => Math.max(cost, trial.cost), 0);

    const visits = (trials.length > 1 ? trials.slice(0, SHOWN_TRIALS) : []).map((trial, i) => ({
      ...show(trial),
      seconds: 0.5,
      line: 1,
      tell: () => t.story.trial({ turn: i + 1, of: trials.length, mu: trial.mu, cost: trial.cost }),
    }));
    const winner = {
      ...show(best),
      seconds: 2.4,
      line: 2,
      telling: true,
      name: "best" as const,
      tell: () =>
        t.story.bestTrial({
          tried: trials.length,
          size,
          all: family === "all",
          best: best.cost,
          worst,
          isImproved: solution.cost < best.cost,
          first: item(trials, 0).cost,
        }),
    };
    const again = improvementSteps(best, reruns ?? [], 3, (facts) =>
      t.story.rerun({ ...facts, all: customerCount(run.scene) }),
    ).map((step): Step => ({ ...step, line: 3, legend: ["route", "group"] }));
    return [...visits, winner, ...again].map(orInspected);
  },
};
