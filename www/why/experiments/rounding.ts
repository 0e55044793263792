import type { Rounded, Rounding } from "../../../pkg/portal_routes.js";
import { distance } from "../../draw/motion.ts";
import { depot, dotSize, dots, placesOf, routeColours } from "../../draw/parts.ts";
import { area, marks, type Shape } from "../../draw/shapes.ts";
import type { Stage } from "../../draw/stage.ts";
import { item, type Rings } from "../../solver/run.ts";
import { type Spot, withCloseUp } from "../close-up.ts";
import type { Experiment } from "../experiment.ts";
import { centralPoint, least, walks } from "../parts.ts";
import { words } from "../text/index.ts";

/** `ball` is one unit around `site`, the net point that takes the most customers. */
type Finding = Rounding & { rounded: Rounded; moved: number[]; site: number; ball: Rings };

const SNAPPED = 1;

export const rounding: Experiment<Finding> = {
  formula: () => `w(\\text{${words.terms.after}}) − w(\\text{${words.terms.before}}) ≤ 2n`,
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

  phases: () => words.rounding.phases,

  ...withCloseUp(picture, spot),

  report({ palette }, { snapping, lifting, lengths: [given, , lifted], moved, rounded }) {
    const text = words.rounding;
    return {
      gauges: [
        { label: text.snapping, check: snapping },
        { label: text.lifting, check: lifting },
      ],
      text: text.found({
        moved: moved.length,
        unit: rounded.unit,
        share: given > 0 ? Math.abs(lifted / given - 1) : 0,
      }),
      controls: [{ kind: "epsilon" }],
      legend: [
        ["dot", palette.ink, text.legend.site],
        ["ring", palette.accent, text.legend.customer],
        ["dash", palette.muted, text.legend.unit],
      ],
    };
  },
};

function picture(stage: Stage, found: Finding, phase: number): Shape[] {
  const { accent, ink, muted, paper } = stage.palette;
  const colours = routeColours(stage, found.walks[0]);
  const paint = { fill: paper, stroke: accent, width: 1.8, alpha: phase === SNAPPED ? 0.45 : 1 };
  return [
    area(found.ball, { stroke: muted, width: 1.4, dash: [5, 5] }),
    ...item(found.walks, phase).map((walk, route) => walks(stage, [walk], { stroke: colours[route] })),
    marks("dot", placesOf(stage, found.moved), dotSize(stage) * 0.9, paint),
    dots(stage, placesOf(stage, found.rounded.sites.slice(1)), ink),
    ...depot(stage),
  ];
}

function spot({ points }: Stage, { site, ball }: Finding): Spot {
  const centre = item(points, site);
  const radius = ball.flat().reduce((most, corner) => Math.max(most, distance(centre, corner)), 0);
  return { centre, reach: 1.6 * radius };
}
