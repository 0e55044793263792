import type { Crossing, TableSize } from "../../../../pkg/portal_routes.js";
import { count, edges, n, percent, points, rows } from "../../../text/en/words.ts";
import { type Facts, tell } from "../../../text/tell.ts";

const sized = ({ rows: size, filled }: TableSize): string => (filled ? rows(size) : `≤ ${rows(size)}`);

const TO_SEE_A_DETOUR = "To see a detour, lower M or s.";

export const en = {
  name: "Portals",
  formula: "\\operatorname{portals}(C) = C ∩ \\frac{s^{L−l}}{M}\\text{-net}",
  code: ["for each cluster of level l", "  take a net M times finer", "  its points inside are the portals"],
  hint: "Drag from a point to another, or click a cluster",

  portals: (f: Facts<"level" | "portals" | "sites" | "density" | "paperDensity">) =>
    tell(
      `Portals of level ${f.level}`,
      "Few doors mean few cases. So a route may enter or leave a cluster only by a portal, one of a few points that are spread evenly over it.",
      f.portals < f.sites
        ? `With M = ${n(f.density)}, the portals are ${n(f.portals)} of the ${points(f.sites)}.`
        : `With M = ${n(f.density)}, every point is a portal on this level and below. ${TO_SEE_A_DETOUR}`,
      f.density < f.paperDensity && `The paper asks for M = ${n(f.paperDensity)}.`,
      "Unlike the paper, we make the depot a portal of every cluster.",
    ),
  detours: (f: Facts<"crossings" | "bent" | "share"> & { everyPoint: boolean; savesRows: boolean }) =>
    tell(
      "What portals cost, and what they buy",
      "Fewer portals mean fewer cases to solve, but longer detours.",
      f.crossings === 0
        ? "The best routes found leave this cluster only for the depot, which needs no detour."
        : f.bent === 0
          ? "The best routes found cross this cluster’s border only at portals, so they need no detour."
          : `Here ${edges(f.bent)} of the best routes found must bend through a portal${f.share > 0 ? `, which adds ${percent(f.share)} to the routes` : ""}.`,
      f.everyPoint
        ? `Every point of this cluster is a portal. ${TO_SEE_A_DETOUR}`
        : f.savesRows
          ? "Move M to trade one for the other."
          : "With this many portals the table is no smaller. Lower M to shrink it.",
    ),
  collapse: (f: Facts<"points" | "portals" | "paths" | "rows">) =>
    tell(
      "Many paths, one row",
      f.paths > 1
        ? `Here are ${n(f.paths)} ways through one small cluster of ${points(f.points)}. From outside they look the same: the same portals, the same load. So its table needs one row for them all, and keeps the cheapest.`
        : `From outside, a path through this cluster of ${points(f.points)} is just its portals and its load. That is one row of its table.`,
      `Its complete table has ${rows(f.rows)}.`,
    ),

  kept: (cost: number) => `Cost ${n(cost)}: kept`,
  forgotten: (cost: number) => `Cost ${n(cost)}: dropped`,

  tradeOff: {
    cost: "Portals cost",
    through: (portals: number) =>
      `in detours, with ${count(portals, { one: "portal", other: "portals" })} besides the depot`,
    saving: (segments: number) => `With up to ${count(segments, { one: "visit", other: "visits" })}, its table has`,
    rows: (size: TableSize) => sized(size),
    against: (size: TableSize) => `against ${sized(size)} with every point a portal`,
  },
  edge: {
    none: "Try your own edge: drag from a point inside the cluster to one outside.",
    free: "Your edge needs no portal of this cluster: it does not cross the border, or it ends at the depot.",
    crosses: ({ straight, detour }: Crossing) =>
      detour === 0
        ? `Your edge is ${n(straight)} long, and needs no detour.`
        : `Your edge is ${n(straight)} long. Going by the best portal adds ${n(detour)}.`,
    byNumbers: "The edge by its points’ numbers",
    from: "From",
    to: "to",
    remove: "Remove",
  },
};
