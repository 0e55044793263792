// Predict the next net point: the one farthest from those chosen so far.

import { depot, dotSize, dots, placesOf, sites, trail } from "../draw/parts.ts";
import { lines, marks } from "../draw/shapes.ts";
import { item, type Run } from "../solver/run.ts";
import { numbered, type Question } from "./question.ts";
import { words } from "./text/index.ts";

interface Task {
  run: Run;
  chosen: number[];
  /** In the net's order, so the answer is the first. */
  others: number[];
}

const FIRST = 3;
const MOST_TURNS = 20;

/** The chosen point that is nearest to this one, and how far it is. */
function gapOf({ run, chosen }: Task, point: number) {
  const lengths = run.details.lengths(chosen.map((other) => [point, other]))?.map(([distance]) => distance);
  const gap = lengths && Math.min(...lengths);
  return lengths && gap !== undefined ? { point, gap, nearest: item(chosen, lengths.indexOf(gap)) } : undefined;
}

export const net: Question<Task> = {
  task(run, turn) {
    const order = run.nets?.order;
    if (!order) return undefined;
    const turns = Math.min(MOST_TURNS, order.length - FIRST - 1);
    const size = FIRST + (turn % turns);
    return turns < 1 ? null : { run, chosen: order.slice(0, size), others: order.slice(size) };
  },
  hasTurns: true,
  prompt: ({ chosen }) => words().net.prompt(chosen.length),
  pick: ({ others }, picks, point) => (others.includes(point) ? [point] : picks),
  isReady: ({ others }, [point = -1]) => others.includes(point),

  draw(stage, task, { picks, isChecked }) {
    const { accent, danger, ink, muted } = stage.palette;
    const own = picks.filter((point) => task.others.includes(point)).slice(0, 1);
    const answer = isChecked ? task.others.slice(0, 1) : [];
    const gaps = (isChecked ? [...own, ...answer] : []).flatMap((point) => gapOf(task, point) ?? []);
    return [
      lines(
        gaps.map(({ point, nearest }) => trail(stage, [point, nearest])),
        { stroke: muted, width: 1.6, dash: [5, 5] },
      ),
      ...sites(stage, muted),
      dots(stage, placesOf(stage, task.chosen), ink, dotSize(stage) * 1.9),
      dots(stage, placesOf(stage, answer), accent, dotSize(stage) * 1.9),
      marks("dot", placesOf(stage, own), dotSize(stage) + 8, { stroke: danger, width: 2.2 }),
      ...(task.chosen.includes(0) ? [marks("dot", placesOf(stage, [0]), 15, { fill: ink })] : []),
      ...depot(stage),
      ...numbered(
        stage,
        task.others.toSorted((a, b) => a - b),
      ),
    ];
  },

  legend: ({ accent, danger, ink }, isChecked) => [
    ["dot", ink, words().net.chosen],
    ["ring", danger, words().yours],
    ...(isChecked ? [["dot", accent, words().answer] as ["dot", string, string]] : []),
  ],

  verdict(task, [point = 0]) {
    const [own, best] = [gapOf(task, point), gapOf(task, item(task.others, 0))];
    if (!own || !best) return undefined;
    // A point that is just as far is just as right.
    const isRight = own.gap >= best.gap * (1 - 1e-9);
    return { isRight, text: words().net.verdict({ own: own.gap, best: best.gap, point: best.point }, isRight) };
  },
};
