import type { Rounded, Rounding } from "../../../../pkg/portal_routes.js";
import { distance } from "../../../render/motion.ts";
import { area, marks, type Shape } from "../../../render/shapes.ts";
import { item, least, type Rings } from "../../../solver/run.ts";
import { translated } from "../../../text/index.ts";
import type { Context } from "../../parts/context.ts";
import { depot, dotSize, dots, placesOf, routeColours } from "../../parts/routes.ts";
import { type Spot, withCloseUp } from "../close-up.ts";
import { experiment } from "../experiment.tsx";
import { centralPoint, walks } from "../parts.ts";
import { words as shared } from "../words.ts";
import { en } from "./en.ts";
import { ru } from "./ru.ts";

const words = translated({ en, ru });

/** `ball` is one unit around `site`, the net point that takes the most customers. */
type Finding = Rounding & { rounded: Rounded; moved: number[]; site: number; ball: Rings };

const SNAPPED = 1;

export const figure = experiment<Finding>({
  words,
  formula: () => `w(\\text{${shared.terms.after}}) − w(\\text{${shared.terms.before}}) ≤ 2n`,
  onRoutes: true,

  async measure(bench) {
    const { rounded, points } = bench.run;
    const moved = rounded.siteOf.flatMap((site, point) => (site === point ? [] : point));
    const taken = new Map<number, number>();
    for (const site of rounded.siteOf) taken.set(site, (taken.get(site) ?? 0) + 1);
    const busiest = least(moved, (point) => -(taken.get(item(rounded.siteOf, point)) ?? 0));
    const site = item(rounded.siteOf, busiest ?? centralPoint(points));
    const found = await bench.lab("rounding", { routes: bench.routes });
    const [[ball = []]] = await Promise.all([bench.balls([site], rounded.unit), bench.bend(found.walks.flat())]);
    return { ...found, rounded, moved, site, ball };
  },

  phases: () => words.phases,

  ...withCloseUp(picture, spot),

  report({ palette }, { snapping, lifting, lengths: [given, , lifted], moved, rounded }) {
    return {
      gauges: [
        { label: words.snapping, check: snapping },
        { label: words.lifting, check: lifting },
      ],
      text: words.found({
        moved: moved.length,
        unit: rounded.unit,
        share: given > 0 ? Math.abs(lifted / given - 1) : 0,
      }),
      controls: [{ kind: "epsilon" }],
      legend: [
        ["dot", palette.ink, words.legend.site],
        ["ring", palette.accent, words.legend.customer],
        ["dash", palette.muted, words.legend.unit],
      ],
    };
  },
});

function picture(context: Context, found: Finding, phase: number): Shape[] {
  const { accent, ink, muted, paper } = context.palette;
  const colours = routeColours(context, found.walks[0]);
  const paint = { fill: paper, stroke: accent, width: 1.8, alpha: phase === SNAPPED ? 0.45 : 1 };
  return [
    area(found.ball, { stroke: muted, width: 1.4, dash: [5, 5] }),
    ...item(found.walks, phase).map((walk, route) => walks(context, [walk], { stroke: colours[route] })),
    marks("dot", placesOf(context, found.moved), dotSize(context) * 0.9, paint),
    dots(context, placesOf(context, found.rounded.sites.slice(1)), ink),
    ...depot(context),
  ];
}

function spot({ points }: Context, { site, ball }: Finding): Spot {
  const centre = item(points, site);
  const radius = ball.flat().reduce((most, corner) => Math.max(most, distance(centre, corner)), 0);
  return { centre, reach: 1.6 * radius };
}
