// Draw your own routes, and compare them with the scheme's and the lower bound.

import type { Solution } from "../../pkg/portal_routes.js";
import { captions } from "../draw/captions.ts";
import { seriesColour } from "../draw/palette.ts";
import { routeWidth, servedCustomers, trail } from "../draw/parts.ts";
import { lines } from "../draw/shapes.ts";
import { closed, edgesOf } from "../solver/edges.ts";
import { customerCount, item, type Run } from "../solver/run.ts";
import { t } from "../text/index.ts";
import { h } from "../ui/dom.ts";
import { numbered, type Question } from "./question.ts";
import { words } from "./text/index.ts";

type Task = Run & { solution: Solution };

const loadOf = ({ scene }: Run, route: number[]): number =>
  route.reduce((sum, point) => sum + item(scene.problem.demands, point), 0);

/** A pick of the depot ends a route. The last one is still being drawn. */
function routesOf(picks: number[]): number[][] {
  const routes: number[][] = [[]];
  for (const point of picks) {
    if (point === 0) routes.push([]);
    else routes.at(-1)?.push(point);
  }
  return routes;
}

function pick(task: Task, picks: number[], point: number): number[] {
  const { capacity, singleRoute } = task.scene.problem;
  const open = routesOf(picks).at(-1) ?? [];
  if (point === 0) return open.length > 0 && !singleRoute ? [...picks, 0] : picks;
  const fits = point <= customerCount(task.scene) && loadOf(task, [...open, point]) <= capacity * (1 + 1e-12);
  return fits && !picks.includes(point) ? [...picks, point] : picks;
}

/** Picks come from links too, so only those that the rules allow are kept. */
const allowed = (task: Task, picks: number[]): number[] =>
  picks.reduce((kept: number[], point) => pick(task, kept, point), []);

const isReady = (task: Task, picks: number[]): boolean =>
  allowed(task, picks).filter(Boolean).length === customerCount(task.scene);

/** The last is closed once everyone is served. */
function walksOf(task: Task, picks: number[]): number[][] {
  const routes = routesOf(allowed(task, picks));
  const isOpen = (index: number) => index === routes.length - 1 && !isReady(task, picks);
  return routes.flatMap((route, index) => (route.length === 0 ? [] : [isOpen(index) ? [0, ...route] : closed(route)]));
}

const lengthOf = ({ details }: Run, walk: number[]): number | undefined =>
  details.lengths(edgesOf(walk))?.reduce((sum, [, , cost]) => sum + cost, 0);

export const routes: Question<Task> = {
  task(run) {
    const { demands, capacity } = run.scene.problem;
    if (demands.length < 2 || demands.some((demand) => demand > capacity)) return null;
    return run.solution && run.ended && !run.draft ? (run as Task) : undefined;
  },
  hasTurns: false,
  prompt: ({ scene: { problem } }) => words().routes.prompt(problem.singleRoute ? null : problem.capacity),
  pick,
  isReady,

  draw(stage, task, { picks, isChecked }) {
    const walks = walksOf(task, picks);
    const colours = walks.map((_, index) => seriesColour(stage.palette, index));
    const best = isChecked ? task.solution.routes.map((route) => trail(stage, closed(route))) : [];
    return [
      lines(best, { stroke: stage.palette.muted, width: 8, alpha: 0.25 }),
      ...walks.map((walk, index) => lines([trail(stage, walk)], { stroke: colours[index], width: routeWidth(stage) })),
      ...servedCustomers(stage, walks, colours),
      ...captions({ ...stage, problem: { ...stage.problem, labels: [] } }),
      ...numbered(stage, [...stage.points.keys()]),
    ];
  },

  legend: (palette, isChecked) => [
    ["line", seriesColour(palette, 0), words().routes.yours],
    ...(isChecked ? [["band", palette.muted, words().routes.best] as ["band", string, string]] : []),
  ],

  progress(task, picks) {
    const { capacity } = task.scene.problem;
    const row = (walk: number[], index: number) => {
      const length = lengthOf(task, walk);
      const cells = [
        String(index + 1),
        t.panel.load(loadOf(task, walk), capacity),
        length === undefined ? "…" : t.number(length),
      ];
      return h(
        "tr",
        {},
        cells.map((cell) => h("td", {}, cell)),
      );
    };
    const head = [t.panel.route, t.panel.loadHeading, t.panel.length].map((name) => h("th", { scope: "col" }, name));
    const left = customerCount(task.scene) - allowed(task, picks).filter(Boolean).length;
    return [
      picks.length > 0 &&
        h("table", {}, h("thead", {}, h("tr", {}, head)), h("tbody", {}, walksOf(task, picks).map(row))),
      left > 0 && h("p", { class: "aside" }, words().routes.left(left)),
    ];
  },

  verdict(task, picks) {
    const cost = walksOf(task, picks).reduce((sum, walk) => sum + (lengthOf(task, walk) ?? Number.NaN), 0);
    if (Number.isNaN(cost)) return undefined;
    const { costs, lowerBound, cost: best } = task.solution;
    return {
      isRight: cost <= best * (1 + 1e-9),
      text: words().routes.verdict({ cost, scheme: costs.lifted, best, lowerBound }),
    };
  },
};
