// One row of a cluster's table. Its paths are drawn over those of its children's rows, each in the child's colour.

import type { Shape } from "../../../render/shapes.ts";
import { faded } from "../../../render/shapes.ts";
import type { ChildRow } from "../../../solver/gluing.ts";
import type { Picture } from "../../figure.ts";
import type { Context } from "../../parts/context.ts";
import { legendOf } from "../../parts/legend.ts";
import type { Carving } from "../../parts/regions.ts";
import { borders, clusterColour, clusterOf, spotlight, tinted } from "../../parts/regions.ts";
import { depot, depotAsPortal, dotSize, routeWidth, sites } from "../../parts/routes.ts";
import type { Clustered } from "../../parts/rows.ts";
import {
  clusterBox,
  letterLabels,
  lettersOf,
  portalsAndPoints,
  portalsOf,
  walkLines,
  walksOf,
} from "../../parts/rows.ts";
import type { OpenTable } from "./rows.ts";
import { isUncut } from "./rows.ts";
import { exhibitOf } from "./table.tsx";
import { words } from "./words.ts";

export function inspection(table: OpenTable, carved: Carving): Picture {
  const { run, onView, children } = table;
  const { hierarchy } = run;
  const id = onView.cluster;
  const { level, members, children: childIds } = clusterOf(hierarchy, id);
  return {
    legend: legendOf("rowPath", "childRow", "portal", "usedPortal"),
    draw(context) {
      const width = routeWidth(context);
      const band = ({ cluster, detail }: ChildRow) =>
        walkLines(context, walksOf(detail), {
          stroke: clusterColour(context, hierarchy, cluster),
          width: width * 3.4,
          alpha: 0.45,
        });
      return [
        ...borders(context, carved, level + 1),
        ...tinted(context, carved, childIds, 0.7),
        ...(id === 0 ? [] : spotlight(context, carved, id)),
        ...children.flatMap(band),
        ...walkLines(context, walksOf(onView.detail), { stroke: context.palette.ink, width: width * 0.8 }),
        ...faded(sites(context, context.palette.muted), 0.45),
        ...portalsAndPoints(context, run, id, onView.detail, dotSize(context)),
        depotAsPortal(context),
        ...depot(context),
        ...portalLetters(context, run, id),
      ];
    },
    caption: () =>
      words.table({ level, points: members.length, complete: run.plan.used.complete, isLeast: isUncut(run) }),
    closeUp: clusterBox(run, id, 1.5),
    exhibit: exhibitOf(table),
  };
}

export const portalLetters = (context: Context, run: Clustered, id: number): Shape[] =>
  letterLabels(context, lettersOf(run, id), portalsOf(run, id));
