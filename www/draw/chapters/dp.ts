import type { Hierarchy, Portals, Trace } from "../../../pkg/portal_routes.js";
import { item, type Routes, type Run } from "../../solver/run.ts";
import { t } from "../../text/index.ts";
import { clamp, ease, partOf } from "../motion.ts";
import { dotSize, placesOf, routeColours, routeWidth, sites, trail } from "../parts.ts";
import { borders, carvingOf, clusterOf, outlineOf, tinted, topClusters } from "../regions.ts";
import { clusterBox, isClustered } from "../rows.ts";
import { lines, marks, type Shape } from "../shapes.ts";
import type { Chapter, Focus, Stage, Step } from "../stage.ts";
import { inspection, portalLetters } from "./dp-row.ts";
import { gluingSteps } from "./gluing.ts";
import { portalMarks } from "./portals.ts";

/** The top level gives each merge its own step if it has no more than this many. */
const SINGLE_STEPS = 8;

type Leg = Trace["legs"][number];

export const tracedRoutes = (trace: Trace): Routes => trace.routes.map((stops) => stops.map((stop) => stop.at));

/** Whether each row's cost is the least, and not only the least that was found. */
export const isUncut = ({ plan }: Run): boolean => plan?.used.width === null;

export const dp: Chapter = {
  legend: ["segment", "portalWalk", "depotLeg", "portal"],
  steps(run): Step[] {
    if (!isClustered(run) || !run.trace || !run.completed) return [];
    const { hierarchy, portals, trace, completed } = run;
    const closeUp = ({ cluster }: Focus) =>
      cluster !== null && hierarchy.clusters[cluster] ? clusterBox(run, cluster, 1.5) : undefined;
    const batches = batchesOf(hierarchy);
    const batchOf = new Map(batches.flatMap(({ ids }, index) => ids.map((id) => [id, index])));
    const tables = new Map(completed.map((table) => [table.cluster, table]));

    const merging = batches.map(({ level, merges }, index): Step => {
      const total = (count: "kept" | "cut") => merges.reduce((sum, id) => sum + (tables.get(id)?.[count] ?? 0), 0);
      const only = merges.length === 1 ? item(merges, 0) : undefined;
      const when = (leg: Leg) => batchOf.get(leg.cluster) ?? 0;
      return {
        seconds: only === undefined || index === batches.length - 1 ? 2.4 : 1.3,
        line: 2,
        level,
        cluster: only,
        closeUp,
        name: index === batches.length - 2 ? "table" : undefined,
        draw(stage, time) {
          if (stage.focus.cluster !== null || (only !== undefined && stage.focus.row !== null)) {
            return inspection(stage, run, trace.winners, stage.focus.cluster ?? only ?? 0);
          }
          const carved = carvingOf(stage, hierarchy);
          const children = only === undefined ? [] : clusterOf(hierarchy, only).children;
          return [
            ...borders(stage, carved, level + 1),
            ...(level === 0 ? tinted(stage, carved, children, 0.6) : tinted(stage, carved, merges, ease(time * 4))),
            ...legLines(
              stage,
              trace.legs.filter((leg) => when(leg) < index),
              stage.palette.muted,
              1,
            ),
            ...legLines(
              stage,
              trace.legs.filter((leg) => when(leg) === index),
              stage.palette.accent,
              ease(time * 1.5),
            ),
            ...portalMarks(stage, hierarchy, portals, level === 0 ? children : merges),
            ...sites(stage),
            ...(only === undefined ? [] : portalLetters(stage, run, only)),
          ];
        },
        tell() {
          const rows = { level, kept: total("kept"), cut: total("cut"), isLeast: isUncut(run) };
          if (only === undefined) return t.story.mergeLevel({ ...rows, clusters: merges.length });
          const { children, members } = clusterOf(hierarchy, only);
          const whole = members.length === clusterOf(hierarchy, 0).members.length;
          return t.story.merge({ ...rows, children: children.length, points: members.length, whole, cost: trace.cost });
        },
      };
    });

    const traceBack: Step = {
      seconds: 3,
      line: 5,
      closeUp,
      name: "traceBack",
      level: outlineOf(hierarchy).splits[0] ?? 0,
      legend: ["route", "portal"],
      cost: () => trace.cost,
      draw(stage, time) {
        if (stage.focus.cluster !== null) return inspection(stage, run, trace.winners, stage.focus.cluster);
        const colours = routeColours(stage, tracedRoutes(trace));
        const reached = (leg: Leg) =>
          batches.length - 1 - (batchOf.get(leg.cluster) ?? 0) < time * 1.3 * batches.length;
        const byRoute = Map.groupBy(trace.legs.filter(reached), (leg) => leg.route);
        const width = routeWidth(stage);
        return [
          ...tinted(stage, carvingOf(stage, hierarchy), topClusters(hierarchy), 0.45),
          ...legLines(
            stage,
            trace.legs.filter((leg) => !reached(leg)),
            stage.palette.muted,
            1,
          ),
          ...[...byRoute].map(([route, legs]) =>
            lines(
              legs.map((leg) => trail(stage, [leg.from, leg.to])),
              { stroke: colours[route], width },
            ),
          ),
          ...crossings(stage, hierarchy, portals, trace),
          ...sites(stage),
        ];
      },
      tell: () => t.story.traceBack({ routes: trace.routes.length, cost: trace.cost }),
    };
    return [...gluingSteps(run), ...merging, traceBack];
  },
};

/** The portals at which the routes cross the top level's borders. */
function crossings(stage: Stage, hierarchy: Hierarchy, portals: Portals, trace: Trace): Shape[] {
  const ids = topClusters(hierarchy);
  const home = new Map(ids.flatMap((id) => clusterOf(hierarchy, id).members.map((site) => [site, id])));
  const across = trace.legs.filter(({ from, to }) => from > 0 && to > 0 && home.get(from) !== home.get(to));
  const used = new Set(across.flatMap(({ from, to }) => [from, to]));
  const ofCluster: number[][] = [];
  for (const id of ids) ofCluster[id] = item(portals.ofCluster, id).filter((point) => used.has(point));
  return [...passedPortals(stage, trace), ...portalMarks(stage, hierarchy, { ...portals, ofCluster }, ids)];
}

/** The portals that a route goes through without serving anyone. */
export function passedPortals(stage: Stage, trace: Trace): Shape[] {
  const passed = trace.routes.flat().flatMap((stop) => (stop.customer === null ? stop.at : []));
  const size = dotSize(stage) * 2.1;
  const paint = { fill: stage.palette.paper, stroke: stage.palette.muted, width: Math.min(1.6, size / 5) };
  return [marks("diamond", placesOf(stage, passed), size, paint)];
}

/** The clusters from the bottom up. Those with one child merge nothing, so they ride along with the next step. */
function batchesOf(hierarchy: Hierarchy): { level: number; ids: number[]; merges: number[] }[] {
  const batches: ReturnType<typeof batchesOf> = [];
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

function legLines(stage: Stage, legs: Leg[], stroke: string, grown: number): Shape[] {
  const width = routeWidth(stage);
  const ofKind = (kind: Leg["kind"]) =>
    legs.flatMap(({ from, to, ...leg }) =>
      leg.kind === kind ? [partOf(trail(stage, from === 0 ? [to, from] : [from, to]), grown)] : [],
    );
  return [
    lines(ofKind("depot"), { stroke, width: width * 0.5, alpha: clamp(600 / stage.points.length, 0.2, 0.7) }),
    lines(ofKind("portal"), { stroke, width: width * 0.8, dash: stage.points.length > 400 ? undefined : [1, 5] }),
    lines(ofKind("glue"), { stroke, width }),
  ];
}
