// The winning rows from the bottom up, and the trace-back that makes routes of them.

import type { Hierarchy, Portals, Trace } from "../../../../pkg/portal_routes.js";
import { clamp, ease, partOf } from "../../../render/motion.ts";
import type { Shape } from "../../../render/shapes.ts";
import { lines } from "../../../render/shapes.ts";
import { item } from "../../../solver/run.ts";
import type { Picture, PictureRequest, Step } from "../../figure.ts";
import type { Context } from "../../parts/context.ts";
import { showsRoute } from "../../parts/context.ts";
import { legendOf } from "../../parts/legend.ts";
import { passedPortals, portalMarks, tracedRoutes } from "../../parts/portals.ts";
import type { Carving } from "../../parts/regions.ts";
import { borders, clusterOf, outlineOf, tinted, topClusters } from "../../parts/regions.ts";
import { routeColours, routeWidth, sites, trail } from "../../parts/routes.ts";
import { clusterPicker } from "../picking.ts";
import { inspection, portalLetters } from "./inspection.tsx";
import type { Filled } from "./rows.ts";
import { isUncut, openTable, pickedCluster } from "./rows.ts";
import { exhibitOf } from "./table.tsx";
import { words } from "./words.ts";

/** The top level gives each merge its own step if it has no more than this many. */
const SINGLE_STEPS = 8;

type Leg = Trace["legs"][number];

/** The clusters that one step completes. Those in `merges` have several children. */
interface Batch {
  level: number;
  ids: number[];
  merges: number[];
}

export function mergeSteps(run: Filled): Step[] {
  const { hierarchy, trace } = run;
  const batches = batchesOf(hierarchy);
  const batchOf = new Map(batches.flatMap(({ ids }, index) => ids.map((id) => [id, index])));
  const when = (leg: Leg): number => batchOf.get(leg.cluster) ?? 0;

  /** A picked cluster's table takes the place of the step's own picture. */
  const orInspection =
    (level: number, own: (request: PictureRequest, carved: Carving) => Picture | Promise<Picture>): Step["picture"] =>
    async (request) => {
      const { solve, view } = request;
      const carved = await solve.ask("clustering", hierarchy.index);
      const cluster = pickedCluster(run, view);
      const picture =
        cluster === null
          ? await own(request, carved)
          : inspection(await openTable(solve, run, cluster, view.row), carved);
      return { line: 2, ...picture, pick: clusterPicker(carved, level) };
    };

  const merging = batches.map((batch, index): Step => {
    const isLast = index === batches.length - 1;
    const isTable = index === batches.length - 2;
    return {
      name: isTable ? "table" : isLast ? "root" : `merge-${index + 1}`,
      seconds: batch.merges.length > 1 || isLast ? 2.4 : 1.3,
      isRepeat: index > 0 && !isTable,
      givesWayToPicks: true,
      picture: orInspection(batch.level, async (request, carved) => {
        const earlier = trace.legs.filter((leg) => when(leg) < index);
        const own = trace.legs.filter((leg) => when(leg) === index);
        const isFilled = (cluster: number) => (batchOf.get(cluster) ?? 0) <= index;
        return { ...(await merge(run, request, carved, batch, earlier, own)), isFilled };
      }),
    };
  });
  const traceBack: Step = {
    name: "trace",
    seconds: 3,
    givesWayToPicks: true,
    picture: orInspection(outlineOf(hierarchy).splits[0] ?? 0, (_, carved) => ({
      line: 5,
      legend: legendOf("route", "portal"),
      cost: () => trace.cost,
      draw: (context, time) =>
        tracing(context, run, carved, (leg) => batches.length - 1 - when(leg) < time * 1.3 * batches.length),
      caption: () => words.traceBack({ routes: trace.routes.length, cost: trace.cost }),
    })),
  };
  return [...merging, traceBack];
}

async function merge(
  run: Filled,
  { solve, view }: PictureRequest,
  carved: Carving,
  { level, merges }: Batch,
  earlierLegs: Leg[],
  ownLegs: Leg[],
): Promise<Picture> {
  const { hierarchy, portals, trace, completed } = run;
  const only = merges.length === 1 ? item(merges, 0) : undefined;
  const table = only === undefined ? undefined : await openTable(solve, run, only, view.row);
  const children = only === undefined ? [] : clusterOf(hierarchy, only).children;
  const isMerged = new Set(merges);
  const total = (count: "kept" | "cut") =>
    completed.reduce((sum, each) => sum + (isMerged.has(each.cluster) ? each[count] : 0), 0);
  const rows = { level, kept: total("kept"), cut: total("cut"), isLeast: isUncut(run) };
  const winners: Picture["draw"] = (context, time) => [
    ...borders(context, carved, level + 1),
    ...(level === 0 ? tinted(context, carved, children, 0.6) : tinted(context, carved, merges, ease(time * 4))),
    ...legLines(context, earlierLegs, context.palette.muted, 1),
    ...legLines(context, ownLegs, context.palette.accent, ease(time * 1.5)),
    ...portalMarks(context, hierarchy, portals, level === 0 ? children : merges),
    ...sites(context),
    ...(only === undefined ? [] : portalLetters(context, run, only)),
  ];
  return {
    legend: legendOf("segment", "portalWalk", "depotLeg", "portal"),
    draw: table && view.row !== null ? inspection(table, carved).draw : winners,
    caption() {
      if (only === undefined) return words.mergeLevel({ ...rows, clusters: merges.length });
      const points = clusterOf(hierarchy, only).members.length;
      const whole = points === clusterOf(hierarchy, 0).members.length;
      return words.merge({ ...rows, children: children.length, points, whole, cost: trace.cost });
    },
    exhibit: table && exhibitOf(table),
  };
}

/** The legs that the trace-back has reached take their route's colour. */
function tracing(context: Context, run: Filled, carved: Carving, isReached: (leg: Leg) => boolean): Shape[] {
  const { hierarchy, portals, trace } = run;
  const colours = routeColours(context, tracedRoutes(trace));
  const waiting = trace.legs.filter((leg) => !isReached(leg));
  const byRoute = Map.groupBy(
    trace.legs.filter((leg) => isReached(leg) && showsRoute(context, leg.route)),
    (leg) => leg.route,
  );
  const line = ({ from, to }: Leg) => trail(context, [from, to]);
  return [
    ...tinted(context, carved, topClusters(hierarchy), 0.45),
    ...legLines(context, waiting, context.palette.muted, 1),
    ...[...byRoute].map(([route, legs]) =>
      lines(legs.map(line), { stroke: colours[route], width: routeWidth(context) }),
    ),
    ...crossings(context, hierarchy, portals, trace),
    ...sites(context),
  ];
}

/** The portals at which the routes cross the top level's borders. */
function crossings(context: Context, hierarchy: Hierarchy, portals: Portals, trace: Trace): Shape[] {
  const ids = topClusters(hierarchy);
  const home = new Map(ids.flatMap((id) => clusterOf(hierarchy, id).members.map((site) => [site, id])));
  const across = trace.legs.filter(({ from, to }) => from > 0 && to > 0 && home.get(from) !== home.get(to));
  const used = new Set(across.flatMap(({ from, to }) => [from, to]));
  const ofCluster: number[][] = [];
  for (const id of ids) ofCluster[id] = item(portals.ofCluster, id).filter((point) => used.has(point));
  return [...passedPortals(context, trace), ...portalMarks(context, hierarchy, { ...portals, ofCluster }, ids)];
}

/** Groups the clusters into steps, bottom up. A cluster with one child merges nothing, so it joins the next step. */
function batchesOf(hierarchy: Hierarchy): Batch[] {
  const batches: Batch[] = [];
  let waiting: number[] = [];
  for (const [level, ids] of [...outlineOf(hierarchy).byLevel.entries()].reverse()) {
    const merges = ids.filter((id) => clusterOf(hierarchy, id).children.length > 1);
    waiting = waiting.concat(ids.filter((id) => clusterOf(hierarchy, id).children.length <= 1));
    const together = merges.length > (level > (outlineOf(hierarchy).splits[0] ?? 0) ? 0 : SINGLE_STEPS);
    for (const group of together ? [merges] : merges.map((id) => [id])) {
      batches.push({ level, ids: waiting.concat(group), merges: group });
      waiting = [];
    }
  }
  const last = batches.pop() ?? { level: 0, ids: [], merges: [0] };
  return [...batches, { ...last, ids: last.ids.concat(waiting) }];
}

function legLines(context: Context, legs: Leg[], stroke: string, grown: number): Shape[] {
  const width = routeWidth(context);
  const ofKind = (kind: Leg["kind"]) =>
    legs.flatMap(({ from, to, ...leg }) =>
      leg.kind === kind && showsRoute(context, leg.route)
        ? [partOf(trail(context, from === 0 ? [to, from] : [from, to]), grown)]
        : [],
    );
  return [
    lines(ofKind("depot"), { stroke, width: width * 0.5, alpha: clamp(600 / context.points.length, 0.2, 0.7) }),
    lines(ofKind("portal"), { stroke, width: width * 0.8, dash: context.points.length > 400 ? undefined : [1, 5] }),
    lines(ofKind("glue"), { stroke, width }),
  ];
}
