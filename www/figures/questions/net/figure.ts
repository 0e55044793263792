// Predict the next net point: the one farthest from those chosen so far.

import { lines, marks } from "../../../render/shapes.ts";
import { item } from "../../../solver/run.ts";
import type { Solve } from "../../../solver/solve.ts";
import { translated } from "../../../text/index.ts";
import { depot, dotSize, dots, placesOf, sites, trail } from "../../parts/routes.ts";
import { numberedPoints, question } from "../question.tsx";
import { words as shared } from "../words.ts";
import { en } from "./en.ts";
import { ru } from "./ru.ts";

const words = translated({ en, ru });

/** A point, the chosen point that is nearest to it, and how far that is. */
interface Gap {
  point: number;
  nearest: number;
  gap: number;
}

interface Task {
  chosen: number[];
  /** The points not yet chosen, in the net's order, so the first is the answer. */
  others: number[];
  /** The gap of the student's point if there is one, and then the gap of the answer. */
  gaps: Gap[];
}

const FIRST = 3;
const MOST_TURNS = 20;

async function gapOf(solve: Solve, chosen: number[], point: number): Promise<Gap> {
  const { lengths } = await solve.ask(
    "lengths",
    chosen.map((other) => [point, other]),
  );
  const distances = lengths.map(([distance]) => distance);
  const gap = Math.min(...distances);
  return { point, gap, nearest: item(chosen, distances.indexOf(gap)) };
}

export const figure = question<Task>({
  words,
  needs: "hierarchy",
  async task({ solve, run }, { turn, picks }) {
    const order = run.nets?.order;
    if (!order) return undefined;
    const turns = Math.min(MOST_TURNS, order.length - FIRST - 1);
    if (turns < 1) return null;
    const chosen = order.slice(0, FIRST + (turn % turns));
    const others = order.slice(chosen.length);
    const compared = [...picks.slice(0, 1).filter((point) => others.includes(point)), item(others, 0)];
    return { chosen, others, gaps: await Promise.all(compared.map((point) => gapOf(solve, chosen, point))) };
  },
  hasTurns: true,
  prompt: ({ chosen }) => words.prompt(chosen.length),
  pick: ({ others }, picks, point) => (others.includes(point) ? [point] : picks),
  isReady: ({ others }, [point = -1]) => others.includes(point),

  draw(context, task, { picks, isChecked }) {
    const { accent, danger, ink, muted } = context.palette;
    const own = picks.filter((point) => task.others.includes(point)).slice(0, 1);
    const answer = isChecked ? task.others.slice(0, 1) : [];
    const gaps = isChecked ? task.gaps : [];
    return [
      lines(
        gaps.map(({ point, nearest }) => trail(context, [point, nearest])),
        { stroke: muted, width: 1.6, dash: [5, 5] },
      ),
      ...sites(context, muted),
      dots(context, placesOf(context, task.chosen), ink, dotSize(context) * 1.9),
      dots(context, placesOf(context, answer), accent, dotSize(context) * 1.9),
      marks("dot", placesOf(context, own), dotSize(context) + 8, { stroke: danger, width: 2.2 }),
      ...(task.chosen.includes(0) ? [marks("dot", placesOf(context, [0]), 15, { fill: ink })] : []),
      ...depot(context),
      ...numberedPoints(
        context,
        task.others.toSorted((a, b) => a - b),
      ),
    ];
  },

  legend: ({ accent, danger, ink }, isChecked) => [
    ["dot", ink, words.chosen],
    ["ring", danger, shared.yours],
    ...(isChecked ? [["dot", accent, shared.answer] as ["dot", string, string]] : []),
  ],

  verdict({ gaps }) {
    const [own, best] = gaps as [Gap, Gap];
    // A point that is just as far is just as right.
    const isRight = own.gap >= best.gap * (1 - 1e-9);
    return { isRight, text: words.verdict({ own: own.gap, best: best.gap, point: best.point }, isRight) };
  },
});
