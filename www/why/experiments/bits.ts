import type { Bits, FewBits } from "../../../pkg/lab.js";
import { seriesColour } from "../../draw/palette.ts";
import { customers, LABEL_LIMIT, label } from "../../draw/parts.ts";
import { marks } from "../../draw/shapes.ts";
import { item } from "../../solver/run.ts";
import { t } from "../../text/index.ts";
import { chart, logAxis, series } from "../chart.ts";
import type { Experiment } from "../experiment.ts";
import { beside } from "../figure.ts";
import { words } from "../text/index.ts";

type Finding = FewBits & { centres: number[]; growth: Bits[]; samples: number };

const SIZES = [10, 30, 100, 300, 1000, 3000, 10_000];

export const bits: Experiment<Finding> = {
  formula: () => `\\text{${words.terms.bits}} = O(\\text{log}(n + d)\\text{ log log }n) + 2^{O(d)}`,

  async measure(bench, _, show) {
    const samples = 400;
    const found = await bench.lab("fewBits", { samples });
    let finding: Finding = {
      ...found,
      samples,
      centres: bench.run.nets.order.slice(0, found.colours.length),
      growth: [],
    };
    for (const customers of SIZES) {
      finding = { ...finding, growth: [...finding.growth, await bench.lab("bitsFor", { customers })] };
      if (bench.stale) break;
      show(finding);
    }
    return finding;
  },

  draw(stage, { centres, colours }) {
    const isNumbered = centres.length <= LABEL_LIMIT;
    const coloured = centres.flatMap((centre, i) => {
      const [at, colour] = [item(stage.points, centre), item(colours, i)];
      const dot = marks("dot", [at], isNumbered ? 9 : 3, { fill: seriesColour(stage.palette, colour) });
      const number = {
        ...label(stage, at, String(colour + 1), [0, 0], stage.palette.paper),
        stroke: undefined,
        bold: true,
      };
      return isNumbered ? [dot, number] : [dot];
    });
    return [...customers(stage, stage.palette.faint), ...coloured];
  },

  figure(sheet, { growth }) {
    const { accent, danger } = sheet.stage.palette;
    const text = words.bits;
    const { shapes, at } = chart(sheet, sheet, logAxis(SIZES), logAxis([10, 2e5]), text.up, text.across);
    const curves = (["shufflingPoints", "shufflingColours"] as const).flatMap((key, row) => {
      const colour = row === 0 ? danger : accent;
      return [
        ...series(
          growth.map((each) => at(each.customers, Math.max(10, each[key]))),
          colour,
        ),
        beside(sheet, at(10, 1e6), text.legend[key], colour, 1, 12 + 16 * row),
      ];
    });
    return [...shapes, ...curves];
  },

  report({ palette }, found) {
    const text = words.bits;
    const names: [string, string] = [text.legend.shufflingColours, text.legend.shufflingPoints];
    const { shufflingColours, shufflingPoints } = found.bits;
    const cut = {
      label: text.cut(found.level),
      measured: words.share(found.cutShufflingColours),
      bound: words.share(found.cutShufflingPoints),
      names,
    };
    return {
      gauges: [
        { label: text.check, measured: t.number(shufflingColours), bound: t.number(shufflingPoints), names },
        ...(found.edges > 0 ? [cut] : []),
      ],
      text: text.found({ ...found, centres: found.centres.length, colours: Math.max(...found.colours) + 1 }),
      controls: [],
      legend: [
        ["dot", palette.accent, names[0]],
        ["dot", palette.danger, names[1]],
      ],
    };
  },
};
