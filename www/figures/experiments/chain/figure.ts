// The proof as one chain from the best known routes to the scheme's answer, with each link's share on this map.

import type { Chain } from "../../../../pkg/lab.js";
import { mix } from "../../../render/motion.ts";
import { area, lines, type Shape } from "../../../render/shapes.ts";
import { item, type XY } from "../../../solver/run.ts";
import { t, translated } from "../../../text/index.ts";
import { routes } from "../../parts/routes.ts";
import { corners } from "../../parts/sheet.ts";
import { experiment } from "../experiment.tsx";
import { words as shared } from "../words.ts";
import { en } from "./en.ts";
import { ru } from "./ru.ts";

const words = translated({ en, ru });

const LINKS = ["given", "snapped", "netRespecting", "patched", "throughPortals", "found", "lifted"] as const;

type Finding = Chain & { density: number; paperDensity: number };

export const figure = experiment<Finding>({
  words,
  formula: () => `E[w] ≤ E[w(\\text{${words.tame}})] + 2n ≤ (1 + O(ε)) · \\operatorname{OPT}`,
  onRoutes: true,
  mapShare: 0.38,

  async measure(bench) {
    const { plan, scene } = bench.run;
    const density = scene.parameters.density ?? plan.paper.density;
    const chain = await bench.lab("chain", { routes: bench.routes, density });
    await bench.bend(chain.routes);
    return { ...chain, density, paperDensity: plan.paper.density };
  },

  draw: (context, found) => routes(context, found.routes),

  /** Each link is a bar from the length before it to the length after. */
  chart(sheet, found) {
    const { accent, danger, faint, ink, muted } = sheet.context.palette;
    const { solution } = sheet.context.run;
    const lengths = LINKS.map((link) => found[link]);
    const [least, most] = [Math.min(...lengths), Math.max(...lengths)];
    const across = (length: number) => mix(sheet.left, sheet.right - 4, (length - least) / (most - least || 1));
    const height = (sheet.bottom - sheet.top) / LINKS.length;
    const leftLabel = (at: XY, text: string, fill: string, bold = false): Shape => ({
      kind: "label",
      at,
      text,
      fill,
      size: 12.5,
      bold,
      isLeft: true,
    });
    return LINKS.flatMap((link, row): Shape[] => {
      const [before, after] = [lengths[row - 1] ?? found.given, item(lengths, row)];
      const top = sheet.top + row * height;
      const [left, right] = [across(Math.min(before, after)), across(Math.max(before, after))];
      const bar = { left, right: right + 2, top: top + 0.66 * height, bottom: top + 0.86 * height };
      const share = found.given > 0 ? (after - before) / found.given : 0;
      const change = row === 0 ? "" : ` (${shared.signedShare(share)})`;
      const allowed =
        row === 0 ? words.known(solution?.optimal ?? false, solution?.lowerBound ?? 0) : words.allowed[link];
      return [
        leftLabel([sheet.left, top + 0.16 * height], `${words.links[link]}: ${t.number(after)}${change}`, ink, true),
        leftLabel([sheet.left, top + 0.45 * height], allowed, muted),
        lines([[sheet.left, sheet.right].map((x) => [x, (bar.top + bar.bottom) / 2])], { stroke: faint, width: 1 }),
        area([corners(bar)], { fill: after > before ? danger : accent }),
      ];
    });
  },

  report: ({ palette }, found) => ({
    gauges: [
      { label: words.check, measured: t.number(found.lifted), bound: t.number(found.given), names: words.names },
    ],
    text: words.found(found),
    controls: [],
    legend: [
      ["area", palette.danger, words.legend.longer],
      ["area", palette.accent, words.legend.shorter],
    ],
  }),
});
