// Predict which points the next ball takes: those within its radius that no earlier ball has.

import type { Hierarchy } from "../../pkg/portal_routes.js";
import { dotSize, growingBall, placesOf, sites } from "../draw/parts.ts";
import { carvingOf, clusterOf, members, tinted, topClusters } from "../draw/regions.ts";
import { marks } from "../draw/shapes.ts";
import { item, type Run } from "../solver/run.ts";
import { numbered, type Question } from "./question.ts";
import { words } from "./text/index.ts";

interface Task {
  run: Run;
  hierarchy: Hierarchy;
  /** The clusters carved so far, and the one to predict. */
  earlier: number[];
  next: number;
}

const siteList = ({ hierarchy }: Task): number[] => clusterOf(hierarchy, 0).members;

export const ball: Question<Task> = {
  task(run, turn) {
    const { hierarchy } = run;
    if (!hierarchy) return undefined;
    const rank = (id: number) => hierarchy.order.indexOf(clusterOf(hierarchy, id).centre);
    const ids = topClusters(hierarchy).toSorted((a, b) => rank(a) - rank(b));
    if (ids.length < 2 || clusterOf(hierarchy, item(ids, 0)).radius === 0) return null;
    // The first ball is shown, as a measure of the radius.
    const count = 1 + (turn % (ids.length - 1));
    return { run, hierarchy, earlier: ids.slice(0, count), next: item(ids, count) };
  },
  hasTurns: true,
  prompt: ({ hierarchy, next }) => words().ball.prompt(clusterOf(hierarchy, next).centre),
  pick: (task, picks, point) =>
    picks.includes(point)
      ? picks.filter((other) => other !== point)
      : siteList(task).includes(point)
        ? [...picks, point]
        : picks,
  isReady: (task, picks) => picks.some((point) => siteList(task).includes(point)),

  draw(stage, task, { picks, isChecked }) {
    const { hierarchy, earlier, next } = task;
    const { accent, danger, muted } = stage.palette;
    const shown = isChecked ? [...earlier, next] : earlier;
    const { centre, radius } = clusterOf(hierarchy, item(shown, shown.length - 1));
    const [outline = []] = stage.run.details.balls(`ball ${centre} ${radius}`, () => [centre], radius) ?? [];
    const own = picks.filter((point) => siteList(task).includes(point));
    return [
      ...tinted(stage, carvingOf(stage, hierarchy), shown),
      ...growingBall(stage, outline, centre, 1, { stroke: muted, width: 1.6, dash: [5, 5] }),
      marks("cross", placesOf(stage, [centre]), 8, { stroke: muted, width: 1.6 }),
      marks("diamond", placesOf(stage, [clusterOf(hierarchy, next).centre]), 16, { stroke: accent, width: 2.6 }),
      ...sites(stage, muted),
      ...members(stage, hierarchy, shown),
      marks("dot", placesOf(stage, own), dotSize(stage) + 5, { stroke: danger, width: 2.2 }),
      ...numbered(stage, siteList(task)),
    ];
  },

  legend: ({ accent, danger, muted }) => [
    ["dash", muted, words().ball.last],
    ["diamond", accent, words().ball.centre],
    ["ring", danger, words().yours],
  ],

  verdict({ hierarchy, next }, picks) {
    const taken = clusterOf(hierarchy, next).members;
    const missed = taken.filter((point) => !picks.includes(point)).length;
    const extra = new Set(picks.filter((point) => !taken.includes(point))).size;
    return { isRight: missed + extra === 0, text: words().ball.verdict({ taken: taken.length, missed, extra }) };
  },
};
