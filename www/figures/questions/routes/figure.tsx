// Draw your own routes, and compare them with the scheme's and the lower bound.

import type { Solution } from "../../../../pkg/portal_routes.js";
import { seriesColour } from "../../../render/palette.ts";
import { lines } from "../../../render/shapes.ts";
import { closed, edgesOf } from "../../../solver/edges.ts";
import { customerCount, item, type Run } from "../../../solver/run.ts";
import type { Solve } from "../../../solver/solve.ts";
import { t, translated } from "../../../text/index.ts";
import { TableHead } from "../../../ui/widgets.tsx";
import { captions } from "../../parts/captions.ts";
import { routeWidth, servedCustomers, trail } from "../../parts/routes.ts";
import { numberedPoints, question } from "../question.tsx";
import { en } from "./en.ts";
import { ru } from "./ru.ts";

const words = translated({ en, ru });

/** `lengths` are those of the student's routes. */
type Task = Run & { solution: Solution; lengths: number[] };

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

function pick(task: Run, picks: number[], point: number): number[] {
  const { capacity, singleRoute } = task.scene.problem;
  const open = routesOf(picks).at(-1) ?? [];
  if (point === 0) return open.length > 0 && !singleRoute ? [...picks, 0] : picks;
  const fits = point <= customerCount(task.scene) && loadOf(task, [...open, point]) <= capacity * (1 + 1e-12);
  return fits && !picks.includes(point) ? [...picks, point] : picks;
}

/** Picks come from links too, so only those that the rules allow are kept. */
const allowed = (task: Run, picks: number[]): number[] =>
  picks.reduce((kept: number[], point) => pick(task, kept, point), []);

const isReady = (task: Run, picks: number[]): boolean =>
  allowed(task, picks).filter(Boolean).length === customerCount(task.scene);

/** The student's routes as walks. The last one returns to the depot only once every customer is served. */
function walksOf(task: Run, picks: number[]): number[][] {
  const routes = routesOf(allowed(task, picks));
  const isOpen = (index: number) => index === routes.length - 1 && !isReady(task, picks);
  return routes.flatMap((route, index) => (route.length === 0 ? [] : [isOpen(index) ? [0, ...route] : closed(route)]));
}

async function lengthOf(solve: Solve, walk: number[]): Promise<number> {
  const { lengths } = await solve.ask("lengths", edgesOf(walk));
  return lengths.reduce((sum, [, , cost]) => sum + cost, 0);
}

export const figure = question<Task>({
  words,
  needs: "result",
  async task({ solve, run }, { picks }) {
    const { demands, capacity } = run.scene.problem;
    if (demands.length < 2 || demands.some((demand) => demand > capacity)) return null;
    if (!run.solution || !run.ended || run.draft) return undefined;
    const lengths = await Promise.all(walksOf(run, picks).map((walk) => lengthOf(solve, walk)));
    return { ...run, solution: run.solution, lengths };
  },
  hasTurns: false,
  prompt: ({ scene: { problem } }) => words.prompt(problem.singleRoute ? null : problem.capacity),
  pick,
  isReady,

  draw(context, task, { picks, isChecked }) {
    const walks = walksOf(task, picks);
    const colours = walks.map((_, index) => seriesColour(context.palette, index));
    const best = isChecked ? task.solution.routes.map((route) => trail(context, closed(route))) : [];
    return [
      lines(best, { stroke: context.palette.muted, width: 8, alpha: 0.25 }),
      ...walks.map((walk, index) =>
        lines([trail(context, walk)], { stroke: colours[index], width: routeWidth(context) }),
      ),
      ...servedCustomers(context, walks, colours),
      ...captions({ ...context, problem: { ...context.problem, labels: [] } }),
      ...numberedPoints(context, [...context.points.keys()]),
    ];
  },

  legend: (palette, isChecked) => [
    ["line", seriesColour(palette, 0), words.yours],
    ...(isChecked ? [["band", palette.muted, words.best] as ["band", string, string]] : []),
  ],

  progress(task, picks) {
    const { capacity } = task.scene.problem;
    const left = customerCount(task.scene) - allowed(task, picks).filter(Boolean).length;
    const rows = walksOf(task, picks).map((walk, index) => (
      <tr>
        <td>{index + 1}</td>
        <td>{t.panel.load(loadOf(task, walk), capacity)}</td>
        <td>{t.number(item(task.lengths, index))}</td>
      </tr>
    ));
    return (
      <>
        {rows.length > 0 && (
          <table>
            <TableHead names={[t.panel.route, t.panel.loadHeading, t.panel.length]} />
            <tbody>{rows}</tbody>
          </table>
        )}
        {left > 0 && <p class="aside">{words.left(left)}</p>}
      </>
    );
  },

  verdict(task) {
    const cost = task.lengths.reduce((sum, length) => sum + length, 0);
    const { costs, lowerBound, cost: best } = task.solution;
    return {
      isRight: cost <= best * (1 + 1e-9),
      text: words.verdict({ cost, scheme: costs.lifted, best, lowerBound }),
    };
  },
});
