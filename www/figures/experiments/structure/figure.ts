import type { PaperValues, Structure } from "../../../../pkg/portal_routes.js";
import { type Palette, seriesColour } from "../../../render/palette.ts";
import { closed } from "../../../solver/edges.ts";
import type { Routes } from "../../../solver/run.ts";
import { translated } from "../../../text/index.ts";
import { borders, type Carving, outlineOf } from "../../parts/regions.ts";
import { sites } from "../../parts/routes.ts";
import { experiment } from "../experiment.tsx";
import { histogram } from "../histogram.ts";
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

const USUAL_DENSITY = 4;

const colours = (palette: Palette) => ({ paper: palette.accent, chosen: seriesColour(palette, 1) });

export const figure = experiment<Finding>({
  words,
  knobs: { density: [1, 16], lightness: [2, 12] },
  formula: () => `E(w(\\text{${shared.terms.after}})) ≤ (1 + O(ε)) · w(\\text{${shared.terms.before}})`,
  onRoutes: true,

  async measure(bench, { density: given, lightness = 2 }) {
    const values = bench.run.plan.paper;
    const setup = { routes: bench.routes, samples: bench.samples(100_000, 20, 200) };
    const rebuilt = (density: number) => bench.lab("structure", { ...setup, density, lightness });
    const [paper, hierarchy] = await Promise.all([
      bench.lab("structure", { ...setup, density: values.density, lightness: values.portals }),
      bench.lab("hierarchy", {}),
    ]);
    // Unless the user chose M, lower it until the result varies from one clustering to another on this map.
    let density = given ?? USUAL_DENSITY;
    let chosen = await rebuilt(density);
    while (given === undefined && density > 1 && !varies(chosen)) chosen = await rebuilt(--density);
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

  chart(sheet, { paper, chosen }) {
    const colour = colours(sheet.context.palette);
    const marks = [
      { value: paper.check.measured, text: words.means.paper(paper.check.measured), colour: colour.paper },
      { value: chosen.check.measured, text: words.means.chosen(chosen.check.measured), colour: colour.chosen },
    ];
    return histogram(sheet, chosen.ratios, colour.chosen, marks, words);
  },

  report({ palette }, { paper, chosen, values, density, lightness }) {
    const spread = {
      samples: chosen.ratios.length,
      least: Math.min(...chosen.ratios),
      most: Math.max(...chosen.ratios),
    };
    const papers = words.papers({ density: values.density, lightness: values.portals, varies: varies(paper) });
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
      text: `${words.spread(spread)} ${papers}`,
      controls: [
        { kind: "slider", knob: "density", label: words.density, value: density },
        { kind: "slider", knob: "lightness", label: words.lightness, value: lightness },
      ],
      legend: [
        ["line", colours(palette).paper, words.legend.paper],
        ["area", colours(palette).chosen, words.legend.chosen],
        ["line", palette.faint, words.legend.given],
      ],
    };
  },
});

const varies = ({ ratios }: Structure): boolean => Math.max(...ratios) > Math.min(...ratios) * (1 + 1e-9);
