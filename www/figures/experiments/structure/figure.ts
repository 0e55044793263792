import type { PaperValues, Structure } from "../../../../pkg/portal_routes.js";
import { mix } from "../../../render/motion.ts";
import { type Palette, seriesColour } from "../../../render/palette.ts";
import { area, lines, type Shape } from "../../../render/shapes.ts";
import { closed } from "../../../solver/edges.ts";
import { item, type Routes } from "../../../solver/run.ts";
import { translated } from "../../../text/index.ts";
import { borders, type Carving, outlineOf } from "../../parts/regions.ts";
import { sites } from "../../parts/routes.ts";
import { beside } from "../../parts/sheet.ts";
import { type Axis, axes, linearAxis } from "../chart.ts";
import { experiment } from "../experiment.tsx";
import { walks } from "../parts.ts";
import { words as shared } from "../words.ts";
import { en } from "./en.ts";
import { ru } from "./ru.ts";

const words = translated({ en, ru });

/** With the paper's constants little happens at any size that can be drawn, so smaller ones are tried beside them. */
interface Finding {
  paper: Structure;
  chosen: Structure;
  values: PaperValues;
  density: number;
  lightness: number;
  given: Routes;
  carving: Carving;
}

const BINS = 24;

const colours = (palette: Palette) => ({ paper: palette.accent, chosen: seriesColour(palette, 1) });

export const figure = experiment<Finding>({
  words,
  knobs: { density: [1, 16], lightness: [2, 12] },
  formula: () => `E(w(\\text{${shared.terms.after}})) ≤ (1 + O(ε)) · w(\\text{${shared.terms.before}})`,
  onRoutes: true,

  async measure(bench, { density = 4, lightness = 2 }) {
    const values = bench.run.plan.paper;
    const setup = { routes: bench.routes, samples: bench.samples(100_000, 20, 200) };
    const [paper, chosen, hierarchy] = await Promise.all([
      bench.lab("structure", { ...setup, density: values.density, lightness: values.portals }),
      bench.lab("structure", { ...setup, density, lightness }),
      bench.lab("hierarchy", {}),
    ]);
    const level = outlineOf(hierarchy).splits.slice(0, 2).at(-1) ?? 0;
    const [carving] = await Promise.all([bench.carving(hierarchy, level), bench.bend(chosen.walks)]);
    return { paper, chosen, values, density, lightness, given: bench.routes, carving };
  },

  draw: (context, { chosen, given, carving }) => [
    ...borders(context, carving, Infinity),
    walks(context, given.map(closed), { stroke: context.palette.faint, width: 2.6 }),
    walks(context, chosen.walks, { stroke: colours(context.palette).chosen, width: 0.7 }),
    ...sites(context),
  ],

  chart(sheet, found) {
    const { context } = sheet;
    const across = linearAxis([1, ...found.paper.ratios, ...found.chosen.ratios]);
    const series = (["chosen", "paper"] as const).map((name) => ({
      counts: histogram(found[name].ratios, across),
      mean: found[name].check.measured,
      text: words.means[name],
      colour: colours(context.palette)[name],
    }));
    // The room above the bars is for the means.
    const up = linearAxis([0, 1.15 * Math.max(...series.flatMap(({ counts }) => counts))], 6);
    const { shapes, at } = axes(sheet, sheet, across, up, words.up, words.across);
    const edge = (bin: number) => mix(across.from, across.to, bin / BINS);
    // A label stands on the side away from the other mean, unless the chart ends there.
    const higher = Math.max(...series.map(({ mean }) => mean));
    const side = (mean: number) => (mean < edge(BINS * 0.4) || (mean === higher && mean < edge(BINS * 0.6)) ? 1 : -1);
    const bar = (count: number, bin: number) => {
      const [left, right] = [edge(bin + 0.06), edge(bin + 0.94)];
      return [at(left, 0), at(left, count), at(right, count), at(right, 0)];
    };
    return [
      ...shapes,
      ...series.flatMap(({ counts, mean, colour, text }, row): Shape[] => [
        ...counts.flatMap((count, bin) => (count > 0 ? area([bar(count, bin)], { fill: colour, alpha: 0.65 }) : [])),
        lines([[at(mean, 0), at(mean, up.to)]], { stroke: colour, width: 1.6, dash: [4, 4] }),
        beside(sheet, at(mean, up.to), text(mean), colour, side(mean), 26 - 16 * row),
      ]),
    ];
  },

  report({ palette }, { paper, chosen, values, density, lightness }) {
    const facts = {
      samples: paper.ratios.length,
      density: values.density,
      lightness: values.portals,
      patches: paper.patches,
    };
    const own = chosen.check.unmet.filter((assumption) => !paper.check.unmet.includes(assumption));
    return {
      gauges: [
        { label: words.paper, check: paper.check, floor: 1, format: shared.ratio },
        {
          label: words.chosen,
          check: { ...chosen.check, unmet: own.length > 0 ? own : chosen.check.unmet },
          floor: 1,
          format: shared.ratio,
        },
      ],
      text: words.found(facts),
      controls: [
        { kind: "slider", knob: "density", label: words.density, value: density },
        { kind: "slider", knob: "lightness", label: words.lightness, value: lightness },
      ],
      legend: [
        ["area", colours(palette).paper, words.legend.paper],
        ["area", colours(palette).chosen, words.legend.chosen],
        ["line", palette.faint, words.legend.given],
      ],
    };
  },
});

function histogram(values: number[], { from, to }: Axis): number[] {
  const counts = Array.from({ length: BINS }, () => 0);
  for (const value of values) {
    const bin = Math.max(0, Math.min(BINS - 1, Math.floor(((value - from) / (to - from)) * BINS)));
    counts[bin] = item(counts, bin) + 1;
  }
  return counts;
}
