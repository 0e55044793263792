import type { Flattening } from "../../../pkg/lab.js";
import { seriesColour } from "../../draw/palette.ts";
import { routes } from "../../draw/parts.ts";
import { marks } from "../../draw/shapes.ts";
import { item } from "../../solver/run.ts";
import { t } from "../../text/index.ts";
import { chart, linearAxis, series } from "../chart.ts";
import type { Experiment } from "../experiment.ts";
import { beside } from "../figure.ts";
import { words } from "../text/index.ts";

/** The runs so far. */
type Finding = { widths: number[]; runs: Flattening[] };

const mean = (values: number[]): number => values.reduce((sum, value) => sum + value, 0) / values.length;

export const flat: Experiment<Finding> = {
  formula: () => "",

  async measure(bench, _, show) {
    const { widths, samples } = await bench.lab("sweep", {});
    let runs: Flattening[] = [];
    for (const width of widths) {
      const run = await bench.lab("flattening", { width, samples });
      await bench.bend(run.routes);
      runs = [...runs, run];
      if (bench.stale) break;
      show({ widths, runs });
    }
    return { widths, runs };
  },

  draw: (stage, { runs }) => routes(stage, runs.at(-1)?.routes ?? []),

  figure(sheet, { widths, runs }) {
    const text = words.flat;
    const [clustered, flattened] = [sheet.stage.palette.accent, seriesColour(sheet.stage.palette, 1)];
    const across = { from: 1, to: Math.max(2, ...widths), ticks: widths, log: true };
    const up = linearAxis(runs.flatMap((run) => [run.flat, ...run.clustered]));
    const { shapes, at } = chart(sheet, sheet, across, up, text.up, text.across);
    return [
      ...shapes,
      marks(
        "dot",
        runs.flatMap((run) => run.clustered.map((cost) => at(run.width, cost))),
        2.2,
        { fill: clustered, alpha: 0.4 },
      ),
      ...series(
        runs.map((run) => at(run.width, mean(run.clustered))),
        clustered,
      ),
      ...series(
        runs.map((run) => at(run.width, run.flat)),
        flattened,
      ),
      beside(sheet, at(across.to, up.to), text.legend.clustered, clustered, -1, 12),
      beside(sheet, at(across.to, up.to), text.legend.flat, flattened, -1, 28),
    ];
  },

  report({ palette }, { runs }) {
    const text = words.flat;
    const [narrow, wide] = [item(runs, 0), item(runs, runs.length - 1)];
    const found = (run: Flattening) => text.found(run.width, run.flat > 0 ? run.flat / mean(run.clustered) - 1 : 0);
    const names: [string, string] = [text.legend.clustered, text.legend.flat];
    return {
      gauges: [
        { label: text.check(wide.width), measured: t.number(mean(wide.clustered)), bound: t.number(wide.flat), names },
      ],
      text: [...new Set([narrow, wide])].map(found).join(" "),
      controls: [],
      legend: [
        ["dot", palette.accent, names[0]],
        ["dot", seriesColour(palette, 1), names[1]],
      ],
    };
  },
};
