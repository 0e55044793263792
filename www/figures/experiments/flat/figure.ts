import type { Flattening } from "../../../../pkg/lab.js";
import { seriesColour } from "../../../render/palette.ts";
import { marks } from "../../../render/shapes.ts";
import { item } from "../../../solver/run.ts";
import { t, translated } from "../../../text/index.ts";
import { routes } from "../../parts/routes.ts";
import { beside } from "../../parts/sheet.ts";
import { axes, linearAxis, series } from "../chart.ts";
import { experiment } from "../experiment.tsx";
import { mean } from "../histogram.ts";
import { en } from "./en.ts";
import { ru } from "./ru.ts";

const words = translated({ en, ru });

/** The runs so far. */
type Finding = { widths: number[]; runs: Flattening[] };

export const figure = experiment<Finding>({
  words,
  formula: () => "",

  async measure(bench, _, show) {
    const { widths, samples } = await bench.lab("sweep", {});
    let runs: Flattening[] = [];
    for (const width of widths) {
      const run = await bench.lab("flattening", { width, samples });
      await bench.bend(run.routes);
      runs = [...runs, run];
      if (bench.isStale()) break;
      show({ widths, runs });
    }
    return { widths, runs };
  },

  draw: (context, { runs }) => routes(context, runs.at(-1)?.routes ?? []),

  chart(sheet, { widths, runs }) {
    const [clustered, flattened] = [sheet.context.palette.accent, seriesColour(sheet.context.palette, 1)];
    const across = { from: 1, to: Math.max(2, ...widths), ticks: widths, log: true };
    const up = linearAxis(runs.flatMap((run) => [run.flat, ...run.clustered]));
    const { shapes, at } = axes(sheet, sheet, across, up, words.up, words.across);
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
      beside(sheet, at(across.to, up.to), words.legend.clustered, clustered, -1, 12),
      beside(sheet, at(across.to, up.to), words.legend.flat, flattened, -1, 28),
    ];
  },

  report({ palette }, { runs }) {
    const [narrow, wide] = [item(runs, 0), item(runs, runs.length - 1)];
    const found = (run: Flattening) => words.found(run.width, run.flat > 0 ? run.flat / mean(run.clustered) - 1 : 0);
    const names: [string, string] = [words.legend.clustered, words.legend.flat];
    return {
      gauges: [
        { label: words.check(wide.width), measured: t.number(mean(wide.clustered)), bound: t.number(wide.flat), names },
      ],
      text: [...new Set([narrow, wide])].map(found).join(" "),
      controls: [],
      legend: [
        ["dot", palette.accent, names[0]],
        ["dot", seriesColour(palette, 1), names[1]],
      ],
    };
  },
});
