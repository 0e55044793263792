// What portals cost: good routes, and an edge of the viewer's own, sent through one cluster's portals.

import type { Crossing } from "../../../pkg/portal_routes.js";
import { edgeKey, edgesOf } from "../../solver/edges.ts";
import { item, type Routes } from "../../solver/run.ts";
import { t } from "../../text/index.ts";
import { between, ease } from "../motion.ts";
import { depot, depotAsPortal, dotSize, label, placesOf, routeWidth, sites, trail } from "../parts.ts";
import { borders, carvingOf, clusterOf, tinted, topClusters } from "../regions.ts";
import {
  type Clustered,
  customersOf,
  letterLabels,
  lettersOf,
  portalsAndPoints,
  portalsOf,
  walkLines,
} from "../rows.ts";
import { faded, lines, marks, type Shape } from "../shapes.ts";
import type { Focus, Stage, Step } from "../stage.ts";

/** Beyond this many, the detours' lengths would hide one another. */
const LABELLED = 14;

/** The viewer's, or else the largest of the top level. It does not depend on M, which is there to be moved. */
export function toyCluster(run: Clustered, { cluster }: Pick<Focus, "cluster">): number | undefined {
  if (cluster !== null && run.hierarchy.clusters[cluster]) return cluster;
  const size = (id: number) => customersOf(run, id).length;
  return topClusters(run.hierarchy).toSorted((a, b) => size(b) - size(a))[0];
}

/** The best routes known, on the sites. A draft keeps the last full solve's, so that only the detours move with M. */
function goodRoutes({ earlier, solution, rounded }: Clustered): Routes {
  return (earlier ?? solution)?.routes.map((route) => route.map((point) => rounded?.siteOf[point] ?? point)) ?? [];
}

/** Undefined until the worker has answered. */
export function crossingsOf(run: Clustered, cluster: number): Crossing[] | undefined {
  const cost = (run.earlier ?? run.solution)?.cost;
  const edges = () => goodRoutes(run).flatMap((route) => edgesOf([0, ...route, 0]));
  return cost === undefined ? undefined : run.details.crossings(cluster, `routes ${cost}`, edges);
}

export const totalDetour = (crossings: Crossing[]): number => crossings.reduce((sum, { detour }) => sum + detour, 0);

/** Null if the viewer has drawn none. Its `crossing` is absent if it stays on one side of the border. */
export function ownEdge(run: Clustered, cluster: number, { edge }: Pick<Focus, "edge">) {
  const ends = edge?.map((point) => run.rounded?.siteOf[point]);
  const [from, to] = ends ?? [];
  if (from === undefined || to === undefined) return null;
  const crossings = run.details.crossings(cluster, `${from} ${to}`, () => [[from, to]]);
  return { ends: [from, to], isMeasured: crossings !== undefined, crossing: crossings?.[0] };
}

export function detourSteps(run: Clustered): Step[] {
  if (toyCluster(run, { cluster: null }) === undefined || !run.solution) return [];
  const step: Step = {
    seconds: 2.6,
    line: -1,
    level: clusterOf(run.hierarchy, toyCluster(run, { cluster: null }) ?? 0).level,
    name: "detours",
    toy: "edge",
    legend: ["portal", "straightEdge", "detour"],
    draw: (stage, time) => picture(stage, run, toyCluster(run, stage.focus) ?? 0, ease(time * 2 - 0.5)),
    tell(focus) {
      const crossings = crossingsOf(run, toyCluster(run, focus) ?? 0);
      if (!crossings) return t.story.working();
      const bent = crossings.filter(({ inside, portal }) => inside !== portal).length;
      return t.story.detours({ crossings: crossings.length, bent, detour: totalDetour(crossings) });
    },
  };
  return [step];
}

function picture(stage: Stage, run: Clustered, cluster: number, bending: number): Shape[] {
  const { accent, danger, ink, muted } = stage.palette;
  const carved = carvingOf(stage, run.hierarchy);
  const width = routeWidth(stage);
  const crossings = crossingsOf(run, cluster) ?? [];
  const isCrossing = new Set(crossings.map(({ inside, outside }) => edgeKey(inside, outside)));
  const others = goodRoutes(run).flatMap((route) =>
    edgesOf([0, ...route, 0]).filter(([a, b]) => !isCrossing.has(edgeKey(a, b))),
  );
  const own = ownEdge(run, cluster, stage.focus);
  const bent = (crossing: Crossing, colour: string, isLabelled: boolean) =>
    throughPortal(stage, crossing, bending, colour, isLabelled);
  return [
    ...borders(stage, carved, clusterOf(run.hierarchy, cluster).level + 1),
    ...tinted(stage, carved, [cluster], 1.2),
    ...walkLines(stage, others, { stroke: muted, width: width * 0.6, alpha: own ? 0.25 : 0.55 }),
    ...faded(
      crossings.flatMap((crossing) => bent(crossing, danger, crossings.length <= LABELLED)),
      own ? 0.3 : 1,
    ),
    ...(own?.crossing
      ? bent(own.crossing, accent, true)
      : walkLines(stage, own ? [own.ends] : [], { stroke: accent, width })),
    depotAsPortal(stage),
    ...sites(stage, muted),
    ...portalsAndPoints(stage, run, cluster, undefined, dotSize(stage)),
    marks("dot", placesOf(stage, own?.ends ?? []), dotSize(stage) + 9, { stroke: ink, width: 1.6 }),
    ...depot(stage),
    ...letterLabels(stage, lettersOf(run, cluster), portalsOf(run, cluster)),
  ];
}

/** The edge is pulled from its straight ghost onto the portal. */
function throughPortal(
  stage: Stage,
  crossing: Crossing,
  bending: number,
  stroke: string,
  isLabelled: boolean,
): Shape[] {
  const { inside, portal, outside, detour } = crossing;
  const [from, via, to] = [item(stage.points, inside), item(stage.points, portal), item(stage.points, outside)];
  const width = routeWidth(stage) * 1.15;
  const straight = trail(stage, [inside, outside]);
  if (inside === portal) return [lines([straight], { stroke: stage.palette.ink, width })];
  const middle = between(from, to, 0.5);
  const isPulled = bending < 1 && !stage.run.details.bent;
  const line = isPulled ? [from, between(middle, via, bending), to] : trail(stage, [inside, portal, outside]);
  const length = {
    ...label(stage, between(via, to, 0.5), t.picture.added(detour), [0, -12], stroke),
    size: 15,
    bold: true,
    width: 4,
  };
  return [
    lines([straight], { stroke: stage.palette.ink, width: width * 0.6, dash: [5, 5] }),
    lines([line], { stroke, width }),
    ...faded(isLabelled ? [length] : [], bending),
  ];
}
