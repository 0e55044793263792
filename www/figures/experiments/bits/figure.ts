import type { Bits, FewBits } from "../../../../pkg/lab.js";
import { seriesColour } from "../../../render/palette.ts";
import { marks } from "../../../render/shapes.ts";
import { item } from "../../../solver/run.ts";
import { t, translated } from "../../../text/index.ts";
import { customers, LABEL_LIMIT, label } from "../../parts/routes.ts";
import { beside } from "../../parts/sheet.ts";
import { axes, logAxis, series } from "../chart.ts";
import { experiment } from "../experiment.tsx";
import { words as shared } from "../words.ts";
import { en } from "./en.ts";
import { ru } from "./ru.ts";

const words = translated({ en, ru });

type Finding = FewBits & { centres: number[]; growth: Bits[]; samples: number };

const SIZES = [10, 30, 100, 300, 1000, 3000, 10_000];

export const figure = experiment<Finding>({
  words,
  formula: () => `\\text{${shared.terms.bits}} = O(\\text{log}(n + d)\\text{ log log }n) + 2^{O(d)}`,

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
      if (bench.isStale()) break;
      show(finding);
    }
    return finding;
  },

  draw(context, { centres, colours }) {
    const isNumbered = centres.length <= LABEL_LIMIT;
    const coloured = centres.flatMap((centre, i) => {
      const [at, colour] = [item(context.points, centre), item(colours, i)];
      const dot = marks("dot", [at], isNumbered ? 9 : 3, { fill: seriesColour(context.palette, colour) });
      const number = {
        ...label(context, at, String(colour + 1), [0, 0], context.palette.paper),
        stroke: undefined,
        bold: true,
      };
      return isNumbered ? [dot, number] : [dot];
    });
    return [...customers(context, context.palette.faint), ...coloured];
  },

  chart(sheet, { growth }) {
    const { accent, danger } = sheet.context.palette;
    const { shapes, at } = axes(sheet, sheet, logAxis(SIZES), logAxis([10, 2e5]), words.up, words.across);
    const curves = (["shufflingPoints", "shufflingColours"] as const).flatMap((key, row) => {
      const colour = row === 0 ? danger : accent;
      return [
        ...series(
          growth.map((each) => at(each.customers, Math.max(10, each[key]))),
          colour,
        ),
        beside(sheet, at(10, 1e6), words.legend[key], colour, 1, 12 + 16 * row),
      ];
    });
    return [...shapes, ...curves];
  },

  report({ palette }, found) {
    const names: [string, string] = [words.legend.shufflingColours, words.legend.shufflingPoints];
    const { shufflingColours, shufflingPoints } = found.bits;
    const cut = {
      label: words.cut(found.level),
      measured: shared.share(found.cutShufflingColours),
      bound: shared.share(found.cutShufflingPoints),
      names,
    };
    return {
      gauges: [
        { label: words.check, measured: t.number(shufflingColours), bound: t.number(shufflingPoints), names },
        ...(found.edges > 0 ? [cut] : []),
      ],
      text: words.found({ ...found, centres: found.centres.length, colours: Math.max(...found.colours) + 1 }),
      controls: [],
      legend: [
        ["dot", palette.accent, names[0]],
        ["dot", palette.danger, names[1]],
      ],
    };
  },
});
