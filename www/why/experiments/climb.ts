import type { Climb, Nets } from "../../../pkg/portal_routes.js";
import { distance } from "../../draw/motion.ts";
import { depot, dots, placesOf, sites } from "../../draw/parts.ts";
import type { Shape } from "../../draw/shapes.ts";
import type { Stage } from "../../draw/stage.ts";
import { edgesOf } from "../../solver/edges.ts";
import { item } from "../../solver/run.ts";
import { type Spot, withCloseUp } from "../close-up.ts";
import type { Experiment } from "../experiment.ts";
import { diamonds, least, nearestPoint, walks } from "../parts.ts";
import { words } from "../text/index.ts";

type Finding = Climb & { nets: Nets };

/** A larger net would bury the route, so only the points that the route comes to use are marked. */
const DRAWN_NET = 100;

export const climb: Experiment<Finding> = {
  formula: () => `w(\\text{${words.terms.after}}) ≤ (1 + 16ε) · w(\\text{${words.terms.before}})`,
  onRoutes: true,

  async measure(bench) {
    const found = await bench.lab("netRespecting", { routes: bench.routes });
    await bench.bend(found.steps.map((step) => step.walk));
    return { ...found, nets: bench.run.nets };
  },

  phases: ({ steps }) => steps.map((_, step) => words.climb.phase(step)),

  ...withCloseUp(picture, spot),

  report({ palette }, { steps, check }, phase) {
    const text = words.climb;
    return {
      gauges: [{ label: text.check, check, floor: 1, format: words.ratio }],
      text: text.found({ offending: item(steps, phase).offending.length, step: phase }),
      controls: [{ kind: "epsilon" }],
      legend: [
        ["line", palette.danger, text.legend.offending],
        ["line", palette.accent, text.legend.added],
        ["dash", palette.muted, text.legend.replaced],
        ["diamond", palette.accent, text.legend.net],
      ],
    };
  },
};

/** The coarsest net that an edge asks for in the step that led to this picture. */
function neededNet({ steps, nets }: Finding, phase: number): number[] {
  const step = steps.slice(0, Math.max(1, phase)).findLast(({ offending }) => offending.length > 0);
  const level = least(step?.offending ?? [], ([, , level]) => level)?.[2];
  return level === undefined ? [] : nets.order.slice(0, item(nets.levels, level).size);
}

function picture(stage: Stage, found: Finding, phase: number): Shape[] {
  const { accent, danger, ink, muted, faint } = stage.palette;
  const [given, { walk, offending }] = [item(found.steps, 0).walk, item(found.steps, phase)];
  const [net, passed] = [neededNet(found, phase), new Set(found.steps.at(-1)?.walk)];
  const keys = (edges: number[][]) => new Set(edges.map(([a = 0, b = 0]) => a * stage.points.length + b));
  // By direction, as a route may come to use one edge both ways.
  const [old, bad] = [keys(edgesOf(given)), keys(offending)];
  const colourOf = (key: number) => (bad.has(key) ? danger : old.has(key) ? muted : accent);
  const edges = (stroke: string) => edgesOf(walk).filter(([a, b]) => colourOf(a * stage.points.length + b) === stroke);
  return [
    walks(stage, [given], { stroke: muted, width: 0.5, dash: [3, 5] }),
    ...[muted, accent, danger].map((stroke) =>
      walks(stage, edges(stroke), { stroke, width: stroke === muted ? 0.8 : 1.1 }),
    ),
    diamonds(stage, net.length > DRAWN_NET ? net.filter((point) => passed.has(point)) : net, accent),
    ...sites(stage, faint),
    dots(stage, placesOf(stage, walk.filter(Boolean)), ink),
    ...depot(stage),
  ];
}

/** Around the end of an offending edge that is farthest from the net it needs. */
function spot({ points }: Stage, found: Finding): Spot {
  const net = neededNet(found, 0).map((point) => item(points, point));
  const { walk, offending } = item(found.steps, 0);
  const ends = offending.slice(0, 50).flatMap(([a, b]) => [item(points, a), item(points, b)]);
  const ramp = (end: [number, number]) => distance(end, item(net, nearestPoint(net, end)));
  const centre = least(ends, (end) => -ramp(end));
  return centre ? { centre, reach: 2.4 * ramp(centre) } : { centre: item(points, walk[1] ?? 0), reach: 0 };
}
