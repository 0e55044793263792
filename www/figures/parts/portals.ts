// Portals, and the routes that the DP traces through them.

import type { Hierarchy, Portals, Trace } from "../../../pkg/portal_routes.js";
import type { Shape } from "../../render/shapes.ts";
import { marks } from "../../render/shapes.ts";
import type { Routes } from "../../solver/run.ts";
import { item } from "../../solver/run.ts";
import type { Context } from "./context.ts";
import { showsRoute } from "./context.ts";
import { byColour } from "./regions.ts";
import { depotAsPortal, dotSize, placesOf } from "./routes.ts";

export function portalMarks(
  context: Context,
  hierarchy: Hierarchy,
  portals: Portals,
  ids: number[],
  grown = 1,
): Shape[] {
  const size = dotSize(context) * 2.1 * grown;
  const width = Math.min(2, size / 4);
  const groups = byColour(context, hierarchy, ids, (id) => item(portals.ofCluster, id).filter((point) => point > 0));
  const own = groups.map(([stroke, at]) => marks("diamond", at, size, { fill: context.palette.paper, stroke, width }));
  return [...own, depotAsPortal(context, grown)];
}

export const tracedRoutes = (trace: Trace): Routes => trace.routes.map((stops) => stops.map((stop) => stop.at));

/** The portals that a route goes through without serving anyone. */
export function passedPortals(context: Context, trace: Trace): Shape[] {
  const passed = trace.routes
    .filter((_, route) => showsRoute(context, route))
    .flat()
    .flatMap((stop) => (stop.customer === null ? stop.at : []));
  const size = dotSize(context) * 2.1;
  const paint = { fill: context.palette.paper, stroke: context.palette.muted, width: Math.min(1.6, size / 5) };
  return [marks("diamond", placesOf(context, passed), size, paint)];
}
