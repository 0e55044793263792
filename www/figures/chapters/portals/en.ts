import type { Crossing, TableSize } from "../../../../pkg/portal_routes.js";
import { count, n, points, rows } from "../../../text/en/words.ts";
import { type Facts, tell } from "../../../text/tell.ts";

const edges = (value: number) => count(value, { one: "edge", other: "edges" });

const sized = ({ rows: size, filled }: TableSize): string => (filled ? rows(size) : `≤ ${rows(size)}`);

export const en = {
  name: "Portals",
  formula: "\\operatorname{portals}(C) = C ∩ \\frac{s^{L−l}}{M}\\text{-net}",
  code: ["for each cluster of level l", "  take a net M times finer", "  its points inside are the portals"],
  hint: "Drag from a point to another, or click a cluster",

  portals: (f: Facts<"level" | "portals" | "sites" | "spacing" | "density" | "paperDensity">) =>
    tell(
      `Portals of level ${f.level}`,
      "A route must enter and leave a cluster by one of its portals: a few of its points, spread evenly over it. The depot is a portal of every cluster.",
      f.portals < f.sites
        ? `With M = ${n(f.density)} they are about ${n(f.spacing)} apart, so ${f.portals <= f.sites / 2 ? "only " : ""}${n(f.portals)} of ${points(f.sites)} are portals.`
        : `With M = ${n(f.density)}, on this level and below every point is one, so no route has to make a detour here.`,
      f.density < f.paperDensity && `The paper asks for M = ${n(f.paperDensity)}.`,
    ),
  detours: (f: Facts<"crossings" | "bent" | "detour">) =>
    tell(
      "What portals cost, and what they buy",
      f.crossings === 0
        ? "The best routes found cross this cluster’s border only on their way to the depot."
        : f.bent === 0
          ? `The best routes found cross this cluster’s border on ${edges(f.crossings)} between customers, each at a portal.`
          : `The best routes found cross this border on ${edges(f.crossings)} between customers, and ${n(f.bent)} would have to bend through a portal.`,
      "In return there are fewer cases to solve: the cluster’s table has a row for each way to go in and out. Move M to trade one for the other.",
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
    through: (portals: number) => `in detours, with ${count(portals, { one: "portal", other: "portals" })}`,
    saving: "The complete table has",
    rows: (size: TableSize) => sized(size),
    against: (size: TableSize) => `against ${sized(size)} with every point a portal`,
  },
  edge: {
    none: "Try your own edge: drag from a point inside the cluster to one outside.",
    free: "Your edge needs no portal of this cluster: it does not cross the border, or it ends at the depot.",
    crosses: ({ straight, detour }: Crossing) =>
      detour === 0
        ? `Your edge is ${n(straight)} long, and needs no detour.`
        : `Your edge is ${n(straight)} long. By the best portal it is ${n(straight + detour)}.`,
    byNumbers: "The edge by its points’ numbers",
    from: "From",
    to: "to",
    remove: "Remove",
  },
};
