import type { Price, Sweep } from "../../../pkg/portal_routes.js";
import { type Palette, seriesColour } from "../../draw/palette.ts";
import { routes } from "../../draw/parts.ts";
import { lines, marks, type Shape } from "../../draw/shapes.ts";
import { t } from "../../text/index.ts";
import { type Axis, chart, linearAxis, logAxis } from "../chart.ts";
import type { Experiment } from "../experiment.ts";
import { beside, caption } from "../figure.ts";
import { words } from "../text/index.ts";

/** The runs so far. */
type Finding = Sweep & { runs: Price[] };

const MEASURES = ["throughPortals", "lifted", "rows"] as const;
type Measure = (typeof MEASURES)[number];

const colourOf = (palette: Palette, measure: Measure): string =>
  ({ throughPortals: seriesColour(palette, 1), lifted: palette.accent, rows: seriesColour(palette, 2) })[measure];

export const price: Experiment<Finding> = {
  formula: () => `\\text{${words.terms.rows}} ≤ (n + 1)(L + 1) · (2m^{2}q)^{K·r}`,

  async measure(bench, _, show) {
    const sweep = await bench.lab("sweep", {});
    const paper = bench.run.plan.paper.density;
    const settings = [
      ...sweep.densities.slice(0, -1).map((density) => ({ density, width: sweep.width })),
      ...sweep.widths.map((width) => ({ density: paper, width })),
    ];
    let runs: Price[] = [];
    for (const setting of settings) {
      const run = await bench.lab("price", { ...setting, samples: sweep.samples });
      await bench.bend(run.routes);
      runs = [...runs, run];
      if (bench.stale) break;
      show({ ...sweep, runs });
    }
    return { ...sweep, runs };
  },

  draw: (stage, { runs }) => routes(stage, runs.at(-1)?.routes ?? []),

  mapShare: 0.3,

  figure(sheet, { runs, densities, width, widths, digits }) {
    const { palette } = sheet.stage;
    const text = words.price;
    const foot = sheet.bottom - 22 * sheet.weight;
    const [middle, waist] = [(sheet.left + sheet.right) / 2, (sheet.top + foot) / 2 - 8 * sheet.weight];
    const over = (ticks: number[]): Axis => ({ from: 1, to: Math.max(2, ...ticks), ticks, log: true });
    const columns = [
      { knob: "density", axis: over(densities), own: runs.filter((run) => run.width === width), right: middle },
      {
        knob: "width",
        axis: over(widths),
        own: runs.filter((run) => run.density === densities.at(-1)),
        left: middle + 6,
      },
    ] as const;
    const cost = linearAxis(runs.flatMap((run) => [run.throughPortals, run.lifted]));
    const rows = logAxis(runs.map((run) => Math.max(1, run.rows)));

    const charts = columns.flatMap(({ knob, axis, own, ...sides }) => {
      const upper = chart(sheet, { ...sheet, ...sides, bottom: waist }, axis, cost, text.cost, "");
      const lower = chart(sheet, { ...sheet, ...sides, top: waist, bottom: foot }, axis, rows, text.rows, text[knob]);
      const curve = (measure: Measure): Shape[] => {
        const places = own.map((run) =>
          measure === "rows" ? lower.at(run[knob], Math.max(1, run.rows)) : upper.at(run[knob], run[measure]),
        );
        const colour = colourOf(palette, measure);
        return [
          lines([places], { stroke: colour, width: 1.8 }),
          marks(measure === "throughPortals" ? "diamond" : "dot", places, measure === "throughPortals" ? 4.6 : 3.2, {
            fill: colour,
          }),
        ];
      };
      const key = MEASURES.slice(0, knob === "width" ? 2 : 0).map((measure, row) =>
        beside(sheet, upper.at(axis.to, cost.to), text.legend[measure], colourOf(palette, measure), -1, 9 + 14 * row),
      );
      return [...upper.shapes, ...lower.shapes, ...MEASURES.flatMap(curve), ...key];
    });
    return [
      ...charts,
      caption([middle, sheet.bottom - 8 * sheet.weight], text.paperBound(Math.ceil(digits)), palette.danger, 12, true),
    ];
  },

  report({ palette }, { runs, digits, samples, width, densities }) {
    const text = words.price;
    const most = Math.round(Math.max(...runs.map((run) => run.rows)));
    return {
      gauges: [{ label: text.check, measured: t.number(most), bound: text.digits(Math.ceil(digits)) }],
      text: text.found({ samples, width, density: densities.at(-1) ?? 1 }),
      controls: [],
      legend: MEASURES.map((measure) => [
        measure === "throughPortals" ? "diamond" : "dot",
        colourOf(palette, measure),
        text.legend[measure],
      ]),
    };
  },
};
