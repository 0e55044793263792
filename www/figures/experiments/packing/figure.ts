import type { Packing } from "../../../../pkg/portal_routes.js";
import { seriesColour } from "../../../render/palette.ts";
import { area } from "../../../render/shapes.ts";
import type { Rings } from "../../../solver/run.ts";
import { translated } from "../../../text/index.ts";
import { customers, dots, placesOf } from "../../parts/routes.ts";
import { experiment } from "../experiment.tsx";
import { POINT_RANGE } from "../knobs.ts";
import { centralPoint, diamonds, nearestPoint, pointOr, rings } from "../parts.ts";
import { en } from "./en.ts";
import { ru } from "./ru.ts";

const words = translated({ en, ru });

type Finding = Packing & { centre: number; radius: number; fineness: number; ball: Rings; halves: Rings[] };

/** More half-size balls than this would hide the map, and take long to outline. */
const DRAWN_BALLS = 64;

export const figure = experiment<Finding>({
  words,
  knobs: { u: POINT_RANGE, radius: [2, 100], fineness: [1, 8] },
  formula: () => "|U| ≤ (4Δ/α)^{d}",

  async measure(bench, { u, radius = 40, fineness = 4 }) {
    const { points, rounded } = bench.run;
    const centre = pointOr(points, u, () => centralPoint(points));
    const length = (rounded.diameter * radius) / 100;
    const found = await bench.lab("packing", { points: [centre, centre], radius: length, spacing: length / fineness });
    const [[ball = []], halves] = await Promise.all([
      bench.balls([centre], length),
      bench.balls(found.cover.slice(0, DRAWN_BALLS), length / 2),
    ]);
    return { ...found, centre, radius, fineness, ball, halves };
  },

  draw(context, { ball, halves, inside, packed, centre }) {
    const { accent, ink, faint, tint } = context.palette;
    const [half, spread] = [seriesColour(context.palette, 2), seriesColour(context.palette, 1)];
    return [
      ...halves.flatMap((shape) => [
        area(shape, { fill: half, alpha: tint * 0.6 }),
        area(shape, { stroke: half, alpha: 0.7 }),
      ]),
      area(ball, { stroke: accent, width: 2.4 }),
      diamonds(context, packed, spread),
      ...customers(context, faint),
      dots(context, placesOf(context, inside.filter(Boolean)), ink),
      rings(context, [centre], accent),
    ];
  },

  report({ palette, run }, found) {
    const dimension = run.plan?.paper.dimension ?? 2;
    const misprint = found.printed.verdict === "fails" ? [{ label: words.printed, check: found.printed }] : [];
    return {
      gauges: [{ label: words.check, check: found.check }, ...misprint],
      readout: words.covered({ inside: found.inside.length, cover: found.cover.length }),
      text: [
        words.found({ inside: found.inside.length, cover: found.cover.length, dimension }),
        found.packed.length > 1 ? words.spread(found) : "",
      ].join(" "),
      controls: [
        { kind: "slider", knob: "radius", label: words.radius, value: found.radius },
        { kind: "slider", knob: "fineness", label: words.fineness, value: found.fineness },
        { kind: "point", knob: "u", label: words.centre, value: found.centre },
      ],
      legend: [
        ["ring", palette.accent, words.legend.ball],
        ["area", seriesColour(palette, 2), words.legend.half],
        ["diamond", seriesColour(palette, 1), words.legend.packed],
      ],
    };
  },

  grab:
    ({ context }) =>
    (at) => ({ u: nearestPoint(context.points, at) }),
});
