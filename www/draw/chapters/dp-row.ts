import { item } from "../../solver/run.ts";
import { depot, depotAsPortal, dotSize, routeWidth, sites } from "../parts.ts";
import { borders, carvingOf, clusterColour, clusterOf, spotlight, tinted } from "../regions.ts";
import { type Clustered, letterLabels, lettersOf, portalsAndPoints, portalsOf, walkLines, walksOf } from "../rows.ts";
import { faded, type Shape } from "../shapes.ts";
import type { Stage } from "../stage.ts";

/** One row of a cluster's table: the children's rows in their colours, under what this cluster made of them. */
export function inspection(stage: Stage, run: Clustered, winners: number[], id: number): Shape[] {
  const { hierarchy, details } = run;
  if (!hierarchy.clusters[id]) return sites(stage);
  const carved = carvingOf(stage, hierarchy);
  const detail = details.row(id, stage.focus.row ?? item(winners, id));
  const width = routeWidth(stage);
  const children = (detail?.children ?? []).flatMap(({ cluster, row }) => {
    const own = details.row(cluster, row);
    const paint = { stroke: clusterColour(stage, hierarchy, cluster), width: width * 3.4, alpha: 0.45 };
    return own ? walkLines(stage, walksOf(own), paint) : [];
  });
  return [
    ...borders(stage, carved, clusterOf(hierarchy, id).level + 1),
    ...tinted(stage, carved, clusterOf(hierarchy, id).children, 0.7),
    ...(id === 0 ? [] : spotlight(stage, carved, id)),
    ...children,
    ...walkLines(stage, detail ? walksOf(detail) : [], { stroke: stage.palette.ink, width: width * 0.8 }),
    ...faded(sites(stage, stage.palette.muted), 0.45),
    ...portalsAndPoints(stage, run, id, detail, dotSize(stage)),
    depotAsPortal(stage),
    ...depot(stage),
    ...portalLetters(stage, run, id),
  ];
}

export const portalLetters = (stage: Stage, run: Clustered, id: number): Shape[] =>
  letterLabels(stage, lettersOf(run, id), portalsOf(run, id));
