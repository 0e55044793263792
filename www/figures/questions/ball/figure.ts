// Predict which points the next ball takes: those within its radius that no earlier ball has.

import type { Hierarchy } from "../../../../pkg/portal_routes.js";
import { marks } from "../../../render/shapes.ts";
import type { Rings } from "../../../solver/run.ts";
import { item } from "../../../solver/run.ts";
import { translated } from "../../../text/index.ts";
import type { Carving } from "../../parts/regions.ts";
import { clusterOf, members, tinted, topClusters } from "../../parts/regions.ts";
import { dotSize, growingBall, placesOf, sites } from "../../parts/routes.ts";
import { numberedPoints, question } from "../question.tsx";
import { words as shared } from "../words.ts";
import { en } from "./en.ts";
import { ru } from "./ru.ts";

const words = translated({ en, ru });

interface Task {
  hierarchy: Hierarchy;
  carved: Carving;
  /** The clusters carved so far, and the one to predict. */
  earlier: number[];
  next: number;
  /** Two balls: that of the last cluster in `earlier`, and that of `next`. */
  balls: Rings[];
}

const siteList = ({ hierarchy }: Task): number[] => clusterOf(hierarchy, 0).members;

export const figure = question<Task>({
  words,
  needs: "hierarchy",
  async task({ solve, run }, { turn }) {
    const { hierarchy } = run;
    if (!hierarchy) return undefined;
    const rank = (id: number) => hierarchy.order.indexOf(clusterOf(hierarchy, id).centre);
    const ids = topClusters(hierarchy).toSorted((a, b) => rank(a) - rank(b));
    if (ids.length < 2 || clusterOf(hierarchy, item(ids, 0)).radius === 0) return null;
    // At least one ball is already carved, so that the student can see the radius.
    const count = 1 + (turn % (ids.length - 1));
    const centres = ids.slice(count - 1, count + 1).map((id) => clusterOf(hierarchy, id).centre);
    const [carved, balls] = await Promise.all([
      solve.ask("clustering", hierarchy.index),
      solve.ask("balls", centres, clusterOf(hierarchy, item(ids, 0)).radius),
    ]);
    return { hierarchy, carved, earlier: ids.slice(0, count), next: item(ids, count), balls };
  },
  hasTurns: true,
  prompt: ({ hierarchy, next }) => words.prompt(clusterOf(hierarchy, next).centre),
  pick: (task, picks, point) =>
    picks.includes(point)
      ? picks.filter((other) => other !== point)
      : siteList(task).includes(point)
        ? [...picks, point]
        : picks,
  isReady: (task, picks) => picks.some((point) => siteList(task).includes(point)),

  draw(context, task, { picks, isChecked }) {
    const { hierarchy, carved, earlier, next, balls } = task;
    const { accent, danger, muted } = context.palette;
    const shown = isChecked ? [...earlier, next] : earlier;
    const { centre } = clusterOf(hierarchy, item(shown, shown.length - 1));
    const own = picks.filter((point) => siteList(task).includes(point));
    return [
      ...tinted(context, carved, shown),
      ...growingBall(context, item(balls, isChecked ? 1 : 0), centre, 1, { stroke: muted, width: 1.6, dash: [5, 5] }),
      marks("cross", placesOf(context, [centre]), 8, { stroke: muted, width: 1.6 }),
      marks("diamond", placesOf(context, [clusterOf(hierarchy, next).centre]), 16, { stroke: accent, width: 2.6 }),
      ...sites(context, muted),
      ...members(context, hierarchy, shown),
      marks("dot", placesOf(context, own), dotSize(context) + 5, { stroke: danger, width: 2.2 }),
      ...numberedPoints(context, siteList(task)),
    ];
  },

  legend: ({ accent, danger, muted }) => [
    ["dash", muted, words.last],
    ["diamond", accent, words.centre],
    ["ring", danger, shared.yours],
  ],

  verdict({ hierarchy, next }, picks) {
    const taken = clusterOf(hierarchy, next).members;
    const missed = taken.filter((point) => !picks.includes(point)).length;
    const extra = new Set(picks.filter((point) => !taken.includes(point))).size;
    return { isRight: missed + extra === 0, text: words.verdict({ taken: taken.length, missed, extra }) };
  },
});
