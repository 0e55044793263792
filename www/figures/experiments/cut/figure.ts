import type { CutPair, NetLevel, Separation } from "../../../../pkg/portal_routes.js";
import { boxAround } from "../../../render/camera.ts";
import { distance } from "../../../render/motion.ts";
import { area, lines, marks, type Shape } from "../../../render/shapes.ts";
import { item, least, type XY } from "../../../solver/run.ts";
import { translated } from "../../../text/index.ts";
import { borders, type Carving, members, tinted } from "../../parts/regions.ts";
import { dotSize, label } from "../../parts/routes.ts";
import { beside } from "../../parts/sheet.ts";
import { axes } from "../chart.ts";
import { experiment } from "../experiment.tsx";
import { CLUSTERING_RANGE, POINT_RANGE } from "../knobs.ts";
import { centralPoint, clustersOn, nearestPoint, pointOr, rings, walks } from "../parts.ts";
import { words as shared } from "../words.ts";
import { en } from "./en.ts";
import { ru } from "./ru.ts";

const words = translated({ en, ru });

type Finding = Separation & { u: number; v: number; levels: NetLevel[]; carving: Carving };

/** The distances on the chart, in radii. Beyond 4 every pair is cut. */
const [NEAREST, FARTHEST] = [0.01, 10];
/** A share of 0 is plotted here, below the smallest share that the samples can give. */
const NEVER = 0.001;
/** The pair's default distance, in radii. The constant c is seldom above 5, so here the bound is usually below 1. */
const DEFAULT_DISTANCE = 0.13;
/** How many points near the middle are searched for one with a neighbour at that distance. */
const CANDIDATES = 60;

export const figure = experiment<Finding>({
  words,
  knobs: { u: POINT_RANGE, v: POINT_RANGE, clustering: CLUSTERING_RANGE },
  formula: () => `P(\\text{${shared.terms.cut}}) ≤ c · \\frac{ρ(u, v)}{s^{L−l}}, \\quad c = O(d)`,

  async measure(bench, knobs) {
    const { points, nets, rounded } = bench.run;
    const widest = nets.levels.find((level) => level.size > 1)?.radius ?? 0;
    const [, , width, height] = boxAround(points);
    const wanted = DEFAULT_DISTANCE * (widest / rounded.diameter) * Math.hypot(width, height);
    const u = pointOr(points, knobs.u, () => withNeighbour(points, wanted));
    const v = pointOr(points, knobs.v, () => neighbour(points, u, wanted));
    const samples = bench.samples(1e6, 200, 500);
    const found = await bench.lab("cut", { points: [u, v], samples });
    const hierarchy = await bench.lab("hierarchy", { clustering: (knobs.clustering ?? 0) % samples });
    const [carving] = await Promise.all([bench.carving(hierarchy, found.level), bench.bend([found.pair.sites])]);
    return { ...found, u, v, levels: nets.levels, carving };
  },

  draw(context, { carving, level, pair }) {
    const { ink } = context.palette;
    const ids = clustersOn(carving, level);
    const [u, v] = pair.sites.map((site) => item(context.points, site)) as [XY, XY];
    // Each letter stands on the side away from the other point.
    const away = (from: XY, other: XY, otherwise: number): XY => {
      const [apart, gap] = [distance(from, other), dotSize(context) + 16];
      return apart > 0
        ? [((from[0] - other[0]) / apart) * gap, ((other[1] - from[1]) / apart) * gap]
        : [otherwise * gap, 0];
    };
    const letter = (at: XY, text: string, offset: XY) => ({
      ...label(context, at, text, offset, ink),
      size: 16,
      bold: true,
    });
    return [
      ...borders(context, carving, level),
      ...tinted(context, carving, ids),
      walks(context, [pair.sites], { stroke: ink }),
      ...members(context, carving.hierarchy, ids),
      rings(context, pair.sites, ink),
      letter(u, "u", away(u, v, -1)),
      letter(v, "v", away(v, u, 1)),
    ];
  },

  chart(sheet, { pair, others, levels, constant }) {
    const { accent, danger, muted, paper } = sheet.context.palette;
    const across = { from: NEAREST, to: FARTHEST, ticks: [0.01, 0.1, 1, 10], log: true };
    // On two logarithmic axes, a proportional bound is a straight line. The bottom of the chart stands for 0.
    const format = (share: number) => (share > NEVER ? shared.share(share) : "0");
    const up = { from: NEVER, to: 1, ticks: [NEVER, 0.01, 0.1, 1], log: true, format };
    const { shapes, at } = axes(sheet, sheet, across, up, words.up, words.across);
    const plotted = ({ distance, shares }: CutPair) =>
      shares.flatMap((share, level) => {
        const radii = distance / item(levels, level).radius;
        return level > 0 && radii >= NEAREST && radii <= FARTHEST
          ? [{ level, share, place: at(radii, Math.max(NEVER, share)) }]
          : [];
      });
    const bound = [at(NEAREST, Math.min(1, constant * NEAREST)), at(1 / constant, 1)];
    const cloud = others.flatMap(plotted).map(({ place }) => place);
    return [
      ...shapes,
      area([[...bound, at(NEAREST, 1)]], { fill: danger, alpha: 0.07 }),
      lines([bound], { stroke: danger, width: 2 }),
      beside(sheet, at(NEAREST, 0.6), words.legend.bound, danger, 1),
      marks("dot", cloud, 2.6, { fill: muted, alpha: 0.6 }),
      ...plotted(pair).flatMap(({ level, share, place }): Shape[] => [
        marks("dot", [place], 6, { fill: accent, stroke: paper, width: 1.5 }),
        label(sheet.context, place, words.level(level), share > 0.7 ? [0, 18] : [40, share > 0 ? 8 : -10], accent),
      ]),
    ];
  },

  report({ palette }, { u, v, pair, splits, constant, level, check, carving }) {
    const { index } = carving.hierarchy;
    // No share can break a bound of 1, so meeting it shows nothing.
    const judged = check.bound >= 1 ? { ...check, verdict: "silent" as const } : check;
    return {
      gauges: [{ label: words.check(level), check: judged, format: shared.share }],
      text: [
        words.found({ distance: pair.distance, samples: splits.length, constant }),
        words.shown({ level, apart: item(splits, index) <= level }),
        check.bound >= 1 ? words.vacuous : "",
      ].join(" "),
      controls: [
        { kind: "point", knob: "u", label: words.first, value: u },
        { kind: "point", knob: "v", label: words.second, value: v },
        { kind: "button", label: shared.anotherClustering, change: { clustering: (index + 1) % splits.length } },
      ],
      legend: [
        ["dot", palette.accent, words.legend.pair],
        ["dot", palette.muted, words.legend.others],
        ["line", palette.danger, words.legend.bound],
      ],
    };
  },

  grab({ at: from, context: { points } }, finding, { u = finding.u, v = finding.v }) {
    // A press on u or v drags that point. A press elsewhere replaces the older one, so two clicks pick a new pair.
    const pressed = nearestPoint(points, from);
    return (at) => {
      const point = nearestPoint(points, at);
      return pressed === u ? { u: point, v } : pressed === v ? { u, v: point } : { u: v, v: point };
    };
  },
});

/** The point whose distance from `u` is nearest to `wanted`. */
function neighbour(points: XY[], u: number, wanted: number): number {
  const miss = (v: number) => (v === u ? Infinity : Math.abs(distance(item(points, u), item(points, v)) - wanted));
  return least([...points.keys()], miss) ?? u;
}

/** The most central point that has a neighbour about `wanted` away, or else the one that comes nearest to that. */
function withNeighbour(points: XY[], wanted: number): number {
  const middle = item(points, centralPoint(points));
  const fromMiddle = (point: number) => distance(item(points, point), middle);
  const candidates = [...points.keys()].sort((a, b) => fromMiddle(a) - fromMiddle(b)).slice(0, CANDIDATES);
  const miss = (u: number) => Math.abs(distance(item(points, u), item(points, neighbour(points, u, wanted))) - wanted);
  return candidates.find((u) => miss(u) < 0.3 * wanted) ?? least(candidates, miss) ?? 0;
}
