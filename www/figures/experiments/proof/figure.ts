// How priced tables prove the routes: the edges that each round strikes out, its tables' sizes, and the rising bound.

import type { PricedRound, ProofRecord, Solution } from "../../../../pkg/portal_routes.js";
import { lines, marks, type Shape } from "../../../render/shapes.ts";
import { closed } from "../../../solver/edges.ts";
import { customerCount, item, type Run, type XY } from "../../../solver/run.ts";
import { t, translated } from "../../../text/index.ts";
import type { Context } from "../../parts/context.ts";
import { type Carving, clusterOf, outlineOf, tinted } from "../../parts/regions.ts";
import { customers, label, placesOf } from "../../parts/routes.ts";
import { beside } from "../../parts/sheet.ts";
import { axes, linearAxis, logAxis, series } from "../chart.ts";
import { experiment } from "../experiment.tsx";
import { clustersOn, walks } from "../parts.ts";
import type { KnobControl } from "../report.ts";
import { en } from "./en.ts";
import { ru } from "./ru.ts";

const words = translated({ en, ru });

/** Beyond this many points, the edges that are struck out would only make the map grey. */
const MOST_POINTS_JOINED = 61;

/** `number` and `depth` count from 1. The depth is among the levels that have borders. */
interface RoundOnMap extends PricedRound {
  number: number;
  live: number[][];
  carving: Carving;
  depth: number;
}

interface Finding {
  solution: Solution;
  record?: ProofRecord;
  round?: RoundOnMap;
}

const levelsOf = ({ hierarchy }: Carving): number[] => outlineOf(hierarchy).splits;

export const figure = experiment<Finding>({
  words,
  knobs: { round: [1, 999], depth: [1, 99] },
  formula: () => `w = B + ∑ \\text{${words.slack}}`,
  onRoutes: true,
  measuresFrom: (run) => run.solution,
  mapShare: 0.6,

  async measure(bench, knobs) {
    const { proof: record } = bench.run;
    const solution = bench.run.solution as Solution;
    if (!record?.rounds.length) return { solution, record };
    const number = Math.min(knobs.round ?? Infinity, record.rounds.length);
    const round = item(record.rounds, number - 1);
    const live = record.edges.filter(({ reducedCost }) => reducedCost <= round.limit).map(({ from, to }) => [from, to]);
    const [carving] = await Promise.all([bench.solve.ask("clustering", round.clustering), bench.bend(live)]);
    const depth = Math.min(knobs.depth ?? 1, levelsOf(carving).length);
    return { solution, record, round: { ...round, number, live, carving, depth } };
  },

  draw(context, { solution, round }) {
    const { accent, ink } = context.palette;
    const best = walks(context, solution.routes.map(closed), { stroke: ink, width: 0.7 });
    if (!round) return [best, ...customers(context)];
    const clusters = clustersOn(round.carving, levelsOf(round.carving)[round.depth - 1] ?? 0);
    return [
      ...tinted(context, round.carving, clusters, 0.6),
      ...everyEdge(context),
      walks(context, round.live, { stroke: accent, width: 0.6, alpha: 0.55 }),
      best,
      ...customers(context),
      ...clusters.flatMap((cluster) => tableSize(context, round, cluster)),
    ];
  },

  chart(sheet, { solution, record, round }) {
    const { accent, ink, muted } = sheet.context.palette;
    const rounds = record?.rounds ?? [];
    const start = record?.pricedBound ?? solution.lowerBound;
    const across = logAxis([...rounds.map(({ rows }) => Math.max(1, rows)), 100]);
    const up = linearAxis([start, solution.cost]);
    const { shapes, at } = axes(sheet, sheet, across, up, words.up, words.across);
    const place = ({ rows, bound }: PricedRound) => at(Math.max(1, rows), Math.min(bound, solution.cost));
    const level = (value: number, text: string, stroke: string, down: number): Shape[] => [
      lines([[at(across.from, value), at(across.to, value)]], { stroke, width: 1.4, dash: [5, 4] }),
      beside(sheet, at(across.from, value), text, stroke, 1, down),
    ];
    return [
      ...shapes,
      ...level(solution.cost, words.cost(solution.cost), ink, -11),
      ...(record ? level(start, words.priced(start), muted, 11) : []),
      ...series(rounds.map(place), accent),
      marks("dot", round ? [place(round)] : [], 8, { stroke: accent, width: 2 }),
    ];
  },

  report({ palette, run }, { solution, record, round }) {
    const { cost, lowerBound, optimal } = solution;
    const slider = (knob: "round" | "depth", value: number, count: number): KnobControl => {
      const stops = Array.from({ length: count }, (_, i) => i + 1);
      return { kind: "slider", knob, label: words.knobs[knob], value, stops };
    };
    return {
      gauges: [{ label: words.check, measured: t.number(cost), bound: t.number(lowerBound), names: words.names }],
      text: round ? words.round({ ...round, live: round.live.length, all: edgeCount(run) }) : words.noRounds(optimal),
      controls: round
        ? [
            slider("round", round.number, record?.rounds.length ?? 1),
            slider("depth", round.depth, levelsOf(round.carving).length),
          ]
        : [],
      legend: [
        ["line", palette.ink, words.legend.route],
        ["line", palette.accent, words.legend.live],
        ["line", palette.faint, words.legend.struck],
      ],
    };
  },
});

const edgeCount = ({ scene }: Run): number => (customerCount(scene) * (customerCount(scene) + 1)) / 2;

/** All edges, drawn faintly under those that are not struck out. None are drawn if the metric's paths bend. */
function everyEdge({ points, run, palette }: Context): Shape[] {
  if (points.length > MOST_POINTS_JOINED || run.bends.exist) return [];
  const edges = points.flatMap((from, i) => points.slice(0, i).map((to) => [from, to]));
  return [lines(edges, { stroke: palette.faint, width: 0.5, alpha: 0.6 })];
}

function tableSize(context: Context, { carving, tables }: RoundOnMap, cluster: number): Shape[] {
  const places = placesOf(context, clusterOf(carving.hierarchy, cluster).members);
  const rows = tables[cluster];
  if (typeof rows !== "number") return [];
  const middle = [0, 1].map((axis) => places.reduce((sum, at) => sum + item(at, axis), 0) / places.length) as XY;
  const text = label(context, middle, t.number(rows), [0, places.length > 1 ? 0 : -14], context.palette.danger);
  const bold = { ...text, size: 12, bold: true, width: 4 };
  return [bold];
}
