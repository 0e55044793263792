import type { Packing } from "../../../pkg/portal_routes.js";
import { seriesColour } from "../../draw/palette.ts";
import { customers, dots, placesOf } from "../../draw/parts.ts";
import { area } from "../../draw/shapes.ts";
import type { Rings } from "../../solver/run.ts";
import type { Experiment } from "../experiment.ts";
import { centralPoint, diamonds, nearestPoint, pointOr, rings } from "../parts.ts";
import { words } from "../text/index.ts";

type Finding = Packing & { centre: number; radius: number; fineness: number; ball: Rings; halves: Rings[] };

/** More half-size balls than this would hide the map, and take long to outline. */
const DRAWN_BALLS = 64;

export const packing: Experiment<Finding> = {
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

  draw(stage, { ball, halves, inside, packed, centre }) {
    const { accent, ink, faint, tint } = stage.palette;
    const [half, spread] = [seriesColour(stage.palette, 2), seriesColour(stage.palette, 1)];
    return [
      ...halves.flatMap((shape) => [
        area(shape, { fill: half, alpha: tint * 0.6 }),
        area(shape, { stroke: half, alpha: 0.7 }),
      ]),
      area(ball, { stroke: accent, width: 2.4 }),
      diamonds(stage, packed, spread),
      ...customers(stage, faint),
      dots(stage, placesOf(stage, inside.filter(Boolean)), ink),
      rings(stage, [centre], accent),
    ];
  },

  report({ palette, run }, found) {
    const text = words.packing;
    const dimension = run.plan?.paper.dimension ?? 2;
    const misprint = found.printed.verdict === "fails" ? [{ label: text.printed, check: found.printed }] : [];
    return {
      gauges: [{ label: text.check, check: found.check }, ...misprint],
      text: [
        text.found({ inside: found.inside.length, cover: found.cover.length, dimension }),
        found.packed.length > 1 ? text.spread(found) : "",
      ].join(" "),
      controls: [
        { kind: "slider", knob: "radius", label: text.radius, value: found.radius },
        { kind: "slider", knob: "fineness", label: text.fineness, value: found.fineness },
        { kind: "point", knob: "u", label: text.centre, value: found.centre },
      ],
      legend: [
        ["ring", palette.accent, text.legend.ball],
        ["area", seriesColour(palette, 2), text.legend.half],
        ["diamond", seriesColour(palette, 1), text.legend.packed],
      ],
    };
  },

  grab: (stage) => (at) => ({ u: nearestPoint(stage.points, at) }),
};
