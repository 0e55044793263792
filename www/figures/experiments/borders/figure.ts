// The edges of good routes that three kinds of border cut: a fixed quadtree, a shifted one, and random balls.

import type { Borders } from "../../../../pkg/lab.js";
import { lines, onLayer, type Shape } from "../../../render/shapes.ts";
import { closed } from "../../../solver/edges.ts";
import { item, type Routes, type XY } from "../../../solver/run.ts";
import { t, translated } from "../../../text/index.ts";
import type { Context } from "../../parts/context.ts";
import { type Carving, tinted } from "../../parts/regions.ts";
import { customers } from "../../parts/routes.ts";
import { experiment } from "../experiment.tsx";
import { histogram, mean } from "../histogram.ts";
import { CLUSTERING_RANGE } from "../knobs.ts";
import { clustersOn, walks } from "../parts.ts";
import { words as shared } from "../words.ts";
import { en } from "./en.ts";
import { ru } from "./ru.ts";

const words = translated({ en, ru });

/** The fixed quadtree counts as unlucky if it cuts this many times the mean, which a random sample seldom does. */
const UNLUCKY = 1.5;

const KINDS = ["fixed", "shifted", "balls"] as const;

/** `shown` is the index of the random sample that is drawn on the map. */
type Finding = Borders & { shown: number; routes: Routes; carving: Carving };

const countsOf = (found: Finding, kind: (typeof KINDS)[number]): number[] => found[kind].cuts.map((cut) => cut.length);

const sampleOnMap = (found: Finding, phase: number): number => (phase === 0 ? 0 : found.shown);

export const figure = experiment<Finding>({
  words,
  knobs: { clustering: CLUSTERING_RANGE },
  formula: () => "",
  onRoutes: true,

  async measure(bench, { clustering = 0 }) {
    const { routes } = bench;
    const samples = bench.samples(100_000, 20, 200);
    const shown = clustering % samples;
    const found = await bench.lab("borders", { routes, places: bench.run.points, samples });
    const hierarchy = await bench.lab("hierarchy", { clustering: shown });
    const [carving] = await Promise.all([bench.carving(hierarchy, found.level), bench.bend(routes)]);
    return { ...found, shown, routes, carving };
  },

  phases: () => words.phases,

  draw(context, found, phase) {
    const { cuts, crosses } = found[item(KINDS, phase)];
    const cross = crosses[sampleOnMap(found, phase)];
    return [
      ...(cross
        ? quadtree(context, found, cross)
        : tinted(context, found.carving, clustersOn(found.carving, found.level))),
      walks(context, found.routes.map(closed), { stroke: context.palette.muted, width: 0.6 }),
      walks(context, item(cuts, sampleOnMap(found, phase)), { stroke: context.palette.danger, width: 2 }),
      ...customers(context),
    ];
  },

  chart(sheet, found, phase) {
    const { accent, danger } = sheet.context.palette;
    const kind = phase === 2 ? "balls" : "shifted";
    const [counts, fixed] = [countsOf(found, kind), item(countsOf(found, "fixed"), 0)];
    const marks = [
      { value: fixed, text: words.marks.fixed(fixed), colour: danger },
      { value: mean(counts), text: words.marks[kind](mean(counts)), colour: accent },
    ];
    return histogram(sheet, counts, accent, marks, words);
  },

  report({ palette }, found, phase) {
    const fixed = item(countsOf(found, "fixed"), 0);
    const random = countsOf(found, phase === 2 ? "balls" : "shifted");
    const spread = { throws: random.length, mean: mean(random) };
    const readout = phase === 0 ? words.fixed(fixed) : words.random({ ...spread, cut: item(random, found.shown) });
    const again = { clustering: (found.shown + 1) % random.length };
    return {
      gauges: [{ label: words.check, measured: t.number(fixed), bound: t.number(spread.mean), names: words.names }],
      readout,
      text: `${readout} ${fixed > UNLUCKY * spread.mean + 1 ? words.unlucky : words.lucky}`,
      controls: phase === 0 ? [] : [{ kind: "button", label: shared.anotherClustering, change: again }],
      legend: [
        ["line", palette.danger, words.legend.cut],
        ["line", palette.muted, words.legend.route],
      ],
    };
  },
});

/** The first split, whose cuts are counted, and faintly the second. */
function quadtree({ palette }: Context, { fixed, side }: Finding, [x, y]: XY): Shape[] {
  const [middleX, middleY] = item(fixed.crosses, 0);
  const reach = 0.53 * side;
  const grid = (offsets: number[]): XY[][] =>
    offsets
      .flatMap((offset): XY[][] => [
        Math.abs(x + offset - middleX) < reach ? [-reach, reach].map((up) => [x + offset, middleY + up]) : [],
        Math.abs(y + offset - middleY) < reach ? [-reach, reach].map((across) => [middleX + across, y + offset]) : [],
      ])
      .filter((line) => line.length > 0);
  // A shifted quadtree's root is twice the map's size, so that it covers the map wherever it falls.
  const cell = x === middleX && y === middleY ? side / 4 : side / 2;
  return onLayer("regions", [
    lines(grid([-cell, cell]), { stroke: palette.accent, width: 1, alpha: 0.25 }),
    lines(grid([0]), { stroke: palette.accent, width: 2, alpha: 0.8 }),
  ]);
}
