// What portals cost: good routes, and an edge of the user's own, sent through one cluster's portals.

import type { Crossing } from "../../../../pkg/portal_routes.js";
import { between, ease, nearest } from "../../../render/motion.ts";
import { faded, lines, marks, type Shape } from "../../../render/shapes.ts";
import { closed, edgeKey, edgesOf } from "../../../solver/edges.ts";
import { item, type XY } from "../../../solver/run.ts";
import type { Solve } from "../../../solver/solve.ts";
import { t } from "../../../text/index.ts";
import type { Drag, Host, Picture, PictureRequest, Pointer, Step } from "../../figure.ts";
import type { Context } from "../../parts/context.ts";
import { showsRoute } from "../../parts/context.ts";
import { legendOf } from "../../parts/legend.ts";
import type { Carving } from "../../parts/regions.ts";
import { borders, clusterOf, largestCluster, tinted } from "../../parts/regions.ts";
import { depot, depotAsPortal, dotSize, label, placesOf, routeWidth, sites, trail } from "../../parts/routes.ts";
import { type Clustered, letterLabels, lettersOf, portalsAndPoints, portalsOf, walkLines } from "../../parts/rows.ts";
import { clusterPicker } from "../picking.ts";
import type { OwnEdge } from "./trade-off.tsx";
import { EdgeControls, TradeOff } from "./trade-off.tsx";
import { words } from "./words.ts";

/** Beyond this many, the detours' lengths would hide one another. */
const LABELLED = 14;

/** The best known routes, as edges between sites. A draft reuses the last full solve's, so M moves only the detours. */
function goodEdges({ earlier, solution, rounded }: Clustered): [number, number][][] | undefined {
  const onSites = (route: number[]) => closed(route.map((point) => item(rounded.siteOf, point)));
  return (earlier ?? solution)?.routes.map((route) => edgesOf(onSites(route)));
}

interface Detours {
  carved: Carving;
  cluster: number;
  /** The edges of each route. */
  edges: [number, number][][];
  crossings: Crossing[];
  own: OwnEdge | null;
}

export function detourSteps(run: Clustered): Step[] {
  const { hierarchy } = run;
  const largest = largestCluster(hierarchy);
  if (largest === undefined) return [];

  const picture = async ({ solve, view }: PictureRequest): Promise<Picture | undefined> => {
    const edges = goodEdges(run);
    if (!edges) return undefined;
    const cluster = view.cluster !== null && hierarchy.clusters[view.cluster] ? view.cluster : largest;
    const [carved, { crossings }, sizes, own] = await Promise.all([
      solve.ask("clustering", hierarchy.index),
      solve.ask("crossings", cluster, edges.flat()),
      solve.ask("sizes", cluster),
      ownEdge(solve, cluster, view.edge?.map((point) => run.rounded.siteOf[point]) ?? []),
    ]);
    const bent = crossings.filter(({ inside, portal }) => inside !== portal).length;
    const detour = crossings.reduce((sum, crossing) => sum + crossing.detour, 0);
    const cost = (run.earlier ?? run.solution)?.cost;
    const everyPoint = sizes.withPortals.portals === sizes.everyPoint.portals;
    const savesRows = sizes.withPortals.rows < sizes.everyPoint.rows;
    return {
      legend: legendOf("portal", "straightEdge", "detour"),
      draw: (context, time) =>
        drawDetours(context, run, { carved, cluster, edges, crossings, own }, ease(time * 2 - 0.5)),
      caption: () =>
        words.detours({ crossings: crossings.length, bent, share: cost ? detour / cost : 0, everyPoint, savesRows }),
      pick: clusterPicker(carved, clusterOf(hierarchy, largest).level),
      press: drawEdge,
      hint: () => words.hint,
      readout: (host) => <TradeOff host={host} detour={detour} sizes={sizes} />,
      controls: (host) => <EdgeControls host={host} own={own} />,
    };
  };
  return [{ name: "detours", seconds: 2.6, needs: "result", picture }];
}

async function ownEdge(solve: Solve, cluster: number, [from, to]: (number | undefined)[]): Promise<OwnEdge | null> {
  if (from === undefined || to === undefined) return null;
  const { crossings } = await solve.ask("crossings", cluster, [[from, to]]);
  return { ends: [from, to], crossing: crossings[0] };
}

/** Dragging an end of the user's edge moves that end. Dragging from any other point starts a new edge. */
function drawEdge({ point }: Pointer, host: Host): Drag | null {
  if (point === null) return null;
  const { edge } = host.view;
  const from = edge?.includes(point) ? (edge.find((end) => end !== point) ?? point) : point;
  return {
    move({ at, context }) {
      const end = nearest(context.points, at, Infinity) ?? from;
      if (end !== from) host.look({ edge: [from, end] });
    },
  };
}

function drawDetours(context: Context, run: Clustered, detours: Detours, bending: number): Shape[] {
  const { carved, cluster, own } = detours;
  const edges = detours.edges.filter((_, route) => showsRoute(context, route)).flat();
  const isShown = new Set(edges.map(([a, b]) => edgeKey(a, b)));
  const crossings = detours.crossings.filter(({ inside, outside }) => isShown.has(edgeKey(inside, outside)));
  const { accent, danger, ink, muted } = context.palette;
  const width = routeWidth(context);
  const isCrossing = new Set(crossings.map(({ inside, outside }) => edgeKey(inside, outside)));
  const others = edges.filter(([a, b]) => !isCrossing.has(edgeKey(a, b)));
  const inBackground = { stroke: muted, width: width * 0.6, alpha: own ? 0.25 : 0.55 };
  const bent = (crossing: Crossing, colour: string, isLabelled: boolean) =>
    throughPortal(context, crossing, bending, colour, isLabelled);
  return [
    ...borders(context, carved, clusterOf(run.hierarchy, cluster).level + 1),
    ...tinted(context, carved, [cluster], 1.2),
    ...walkLines(context, others, context.onlyRoute === null ? inBackground : { stroke: ink, width: width * 0.8 }),
    ...faded(
      crossings.flatMap((crossing) => bent(crossing, danger, crossings.length <= LABELLED)),
      own ? 0.3 : 1,
    ),
    ...(own?.crossing
      ? bent(own.crossing, accent, true)
      : walkLines(context, own ? [own.ends] : [], { stroke: accent, width })),
    depotAsPortal(context),
    ...sites(context, muted),
    ...portalsAndPoints(context, run, cluster, undefined, dotSize(context)),
    marks("dot", placesOf(context, own?.ends ?? []), dotSize(context) + 9, { stroke: ink, width: 1.6 }),
    ...depot(context),
    ...letterLabels(context, lettersOf(run, cluster), portalsOf(run, cluster)),
  ];
}

/** Where a label stands clear of the leg from `via` to `to`, on the side away from `from`. In pixels, y down. */
function outwards([fromX, fromY]: XY, [viaX, viaY]: XY, [toX, toY]: XY): XY {
  const [across, up] = [viaY - toY, toX - viaX];
  const side = across * (fromX - viaX) + up * (fromY - viaY) > 0 ? -1 : 1;
  const scale = side / (Math.hypot(across, up) || 1);
  return [36 * across * scale, -16 * up * scale];
}

/** Animates an edge bending through its portal. The straight edge stays as a dashed line. */
function throughPortal(
  context: Context,
  crossing: Crossing,
  bending: number,
  stroke: string,
  isLabelled: boolean,
): Shape[] {
  const { inside, portal, outside, detour } = crossing;
  const [from, via, to] = [item(context.points, inside), item(context.points, portal), item(context.points, outside)];
  const width = routeWidth(context) * 1.15;
  const straight = trail(context, [inside, outside]);
  if (inside === portal) return [lines([straight], { stroke: context.palette.ink, width })];
  const middle = between(from, to, 0.5);
  const isPulled = bending < 1 && !context.run.bends.exist;
  const line = isPulled ? [from, between(middle, via, bending), to] : trail(context, [inside, portal, outside]);
  const length = {
    ...label(context, between(via, to, 0.5), t.picture.added(detour), outwards(from, via, to), stroke),
    size: 15,
    bold: true,
    width: 4,
  };
  return [
    lines([straight], { stroke: context.palette.ink, width: width * 0.6, dash: [5, 5] }),
    lines([line], { stroke, width }),
    ...faded(isLabelled ? [length] : [], bending),
  ];
}
