import type { PaperValues, Structure } from "../../../pkg/portal_routes.js";
import { mix } from "../../draw/motion.ts";
import { type Palette, seriesColour } from "../../draw/palette.ts";
import { sites } from "../../draw/parts.ts";
import { borders, type Carving, outlineOf } from "../../draw/regions.ts";
import { area, lines, type Shape } from "../../draw/shapes.ts";
import { closed } from "../../solver/edges.ts";
import { item, type Routes } from "../../solver/run.ts";
import { type Axis, chart, linearAxis } from "../chart.ts";
import type { Experiment } from "../experiment.ts";
import { beside } from "../figure.ts";
import { walks } from "../parts.ts";
import { words } from "../text/index.ts";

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

export const structure: Experiment<Finding> = {
  formula: () => `E(w(\\text{${words.terms.after}})) ≤ (1 + O(ε)) · w(\\text{${words.terms.before}})`,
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

  draw: (stage, { chosen, given, carving }) => [
    ...borders(stage, carving, Infinity),
    walks(stage, given.map(closed), { stroke: stage.palette.faint, width: 2.6 }),
    walks(stage, chosen.walks, { stroke: colours(stage.palette).chosen, width: 0.7 }),
    ...sites(stage),
  ],

  figure(sheet, found) {
    const { stage } = sheet;
    const across = linearAxis([1, ...found.paper.ratios, ...found.chosen.ratios]);
    const series = (["chosen", "paper"] as const).map((name) => ({
      counts: histogram(found[name].ratios, across),
      mean: found[name].check.measured,
      text: words.structure.means[name],
      colour: colours(stage.palette)[name],
    }));
    // The room above the bars is for the means.
    const up = linearAxis([0, 1.15 * Math.max(...series.flatMap(({ counts }) => counts))], 6);
    const { shapes, at } = chart(sheet, sheet, across, up, words.structure.up, words.structure.across);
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
    const text = words.structure;
    const facts = {
      samples: paper.ratios.length,
      density: values.density,
      lightness: values.portals,
      patches: paper.patches,
    };
    const own = chosen.check.unmet.filter((assumption) => !paper.check.unmet.includes(assumption));
    return {
      gauges: [
        { label: text.paper, check: paper.check, floor: 1, format: words.ratio },
        {
          label: text.chosen,
          check: { ...chosen.check, unmet: own.length > 0 ? own : chosen.check.unmet },
          floor: 1,
          format: words.ratio,
        },
      ],
      text: text.found(facts),
      controls: [
        { kind: "slider", knob: "density", label: text.density, value: density },
        { kind: "slider", knob: "lightness", label: text.lightness, value: lightness },
      ],
      legend: [
        ["area", colours(palette).paper, text.legend.paper],
        ["area", colours(palette).chosen, text.legend.chosen],
        ["line", palette.faint, text.legend.given],
      ],
    };
  },
};

function histogram(values: number[], { from, to }: Axis): number[] {
  const counts = Array.from({ length: BINS }, () => 0);
  for (const value of values) {
    const bin = Math.max(0, Math.min(BINS - 1, Math.floor(((value - from) / (to - from)) * BINS)));
    counts[bin] = item(counts, bin) + 1;
  }
  return counts;
}
