import type { Climb, Nets } from "../../../../pkg/portal_routes.js";
import { distance } from "../../../render/motion.ts";
import type { Shape } from "../../../render/shapes.ts";
import { edgesOf } from "../../../solver/edges.ts";
import { item, least } from "../../../solver/run.ts";
import { translated } from "../../../text/index.ts";
import type { Context } from "../../parts/context.ts";
import { depot, dots, placesOf, sites } from "../../parts/routes.ts";
import { type Spot, withCloseUp } from "../close-up.ts";
import { experiment } from "../experiment.tsx";
import { diamonds, nearestPoint, walks } from "../parts.ts";
import { words as shared } from "../words.ts";
import { en } from "./en.ts";
import { ru } from "./ru.ts";

const words = translated({ en, ru });

type Finding = Climb & { nets: Nets };

/** A larger net would bury the route, so only the points that the route comes to use are marked. */
const DRAWN_NET = 100;

export const figure = experiment<Finding>({
  words,
  formula: () => `w(\\text{${shared.terms.after}}) ≤ (1 + 16ε) · w(\\text{${shared.terms.before}})`,
  onRoutes: true,

  async measure(bench) {
    const found = await bench.lab("netRespecting", { routes: bench.routes });
    await bench.bend(found.steps.map((step) => step.walk));
    return { ...found, nets: bench.run.nets };
  },

  phases: ({ steps }) => steps.map((_, step) => words.phase(step)),

  ...withCloseUp(picture, spot),

  report({ palette }, { steps, check }, phase) {
    return {
      gauges: [{ label: words.check, check, floor: 1, format: shared.ratio }],
      text: words.found({ offending: item(steps, phase).offending.length, step: phase }),
      controls: [{ kind: "epsilon" }],
      legend: [
        ["line", palette.danger, words.legend.offending],
        ["line", palette.accent, words.legend.added],
        ["dash", palette.muted, words.legend.replaced],
        ["diamond", palette.accent, words.legend.net],
      ],
    };
  },
});

/** The coarsest net that an edge asks for in the step that led to this picture. */
function neededNet({ steps, nets }: Finding, phase: number): number[] {
  const step = steps.slice(0, Math.max(1, phase)).findLast(({ offending }) => offending.length > 0);
  const level = least(step?.offending ?? [], ([, , level]) => level)?.[2];
  return level === undefined ? [] : nets.order.slice(0, item(nets.levels, level).size);
}

function picture(context: Context, found: Finding, phase: number): Shape[] {
  const { accent, danger, ink, muted, faint } = context.palette;
  const [given, { walk, offending }] = [item(found.steps, 0).walk, item(found.steps, phase)];
  const [net, passed] = [neededNet(found, phase), new Set(found.steps.at(-1)?.walk)];
  const keys = (edges: number[][]) => new Set(edges.map(([a = 0, b = 0]) => a * context.points.length + b));
  // By direction, as a route may come to use one edge both ways.
  const [old, bad] = [keys(edgesOf(given)), keys(offending)];
  const colourOf = (key: number) => (bad.has(key) ? danger : old.has(key) ? muted : accent);
  const edges = (stroke: string) =>
    edgesOf(walk).filter(([a, b]) => colourOf(a * context.points.length + b) === stroke);
  return [
    walks(context, [given], { stroke: muted, width: 0.5, dash: [3, 5] }),
    ...[muted, accent, danger].map((stroke) =>
      walks(context, edges(stroke), { stroke, width: stroke === muted ? 0.8 : 1.1 }),
    ),
    diamonds(context, net.length > DRAWN_NET ? net.filter((point) => passed.has(point)) : net, accent),
    ...sites(context, faint),
    dots(context, placesOf(context, walk.filter(Boolean)), ink),
    ...depot(context),
  ];
}

/** Around the end of an offending edge that is farthest from the net it needs. */
function spot({ points }: Context, found: Finding): Spot {
  const net = neededNet(found, 0).map((point) => item(points, point));
  const { walk, offending } = item(found.steps, 0);
  const ends = offending.slice(0, 50).flatMap(([a, b]) => [item(points, a), item(points, b)]);
  const ramp = (end: [number, number]) => distance(end, item(net, nearestPoint(net, end)));
  const centre = least(ends, (end) => -ramp(end));
  return centre ? { centre, reach: 2.4 * ramp(centre) } : { centre: item(points, walk[1] ?? 0), reach: 0 };
}
