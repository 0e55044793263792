import type { Hierarchy, Portals, Trace } from "../../../pkg/portal_routes.js";
import { closed } from "../../solver/edges.ts";
import { item } from "../../solver/run.ts";
import { depot, dotSize, LABEL_LIMIT, label, placesOf, routeWidth, sites, trail } from "../parts.ts";
import { borders, carvingOf, clusterColour, clusterOf, spotlight, tinted } from "../regions.ts";
import { faded, lines, marks, type Shape } from "../shapes.ts";
import type { Stage } from "../stage.ts";
import { portalMarks } from "./portals.ts";

/** One row of a cluster's table: the children's rows in their colours, over what this cluster added. */
export function inspection(stage: Stage, hierarchy: Hierarchy, portals: Portals, trace: Trace, id: number): Shape[] {
  if (!hierarchy.clusters[id]) return sites(stage);
  const { details } = stage.run;
  const carved = carvingOf(stage, hierarchy);
  const walks = (cluster: number, row: number) => {
    const detail = details.row(cluster, row);
    return detail ? [...detail.paths, ...detail.finished.map(closed)].map((walk) => trail(stage, walk)) : [];
  };
  const row = stage.focus.row ?? item(trace.winners, id);
  const width = routeWidth(stage);
  const children = details.row(id, row)?.children ?? [];
  const { level, members } = clusterOf(hierarchy, id);
  const ends = details.row(id, row)?.paths.flatMap((path) => [...path.slice(0, 1), ...path.slice(-1)]) ?? [];
  return [
    ...borders(stage, carved, level + 1),
    ...tinted(stage, carved, clusterOf(hierarchy, id).children, 0.7),
    ...(id === 0 ? [] : spotlight(stage, carved, id)),
    ...children.map((child) =>
      lines(walks(child.cluster, child.row), {
        stroke: clusterColour(stage, hierarchy, child.cluster),
        width: width * 3.4,
        alpha: 0.45,
      }),
    ),
    lines(walks(id, row), { stroke: stage.palette.ink, width: width * 0.8 }),
    ...portalMarks(stage, hierarchy, portals, [id]),
    marks("diamond", placesOf(stage, ends.filter(Boolean)), dotSize(stage) * 2.1, { fill: stage.palette.accent }),
    ...faded(sites(stage, stage.palette.muted), 0.45),
    marks("dot", placesOf(stage, members), dotSize(stage) * 0.8, { fill: stage.palette.ink }),
    ...depot(stage),
    ...portalNumbers(stage, portals, id),
  ];
}

/** The numbers by which a cluster's table names its portals. */
export function portalNumbers(stage: Stage, portals: Portals, id: number): Shape[] {
  const named = item(portals.ofCluster, id).filter((point) => point > 0);
  if (named.length > LABEL_LIMIT) return [];
  return named.map((point) => label(stage, item(stage.points, point), String(point), [0, -17]));
}
