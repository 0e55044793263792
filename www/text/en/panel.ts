import type { Crossing, Solution, TableSize } from "../../../pkg/portal_routes.js";
import { count, n, percent, points, routes, rows } from "./words.ts";

const UNMET: Record<Solution["guarantee"]["unmet"][number], string> = {
  boundedTable: "the table is bounded",
  epsilon: "ε is not below 1/8",
  scale: "s is below 6",
  triangleInequality: "the distances may break the triangle inequality",
  unsplitDemands: "demands other than 1 may not be split",
  asymmetry: "the way back may differ from the way there",
  snapping: "snapping adds more to the rounded-up costs than ε allows",
};

const sized = ({ rows: size, filled }: TableSize): string => (filled ? rows(size) : `≤ ${rows(size)}`);

export const panel = {
  name: "About this step",
  details: "Details",
  notThePapers: "Not in the paper",
  notes: "Notes",
  question: "Question",
  questions: {
    routes: "Draw your own routes",
    net: "Predict the next net point",
    ball: "Predict the next ball",
    glue: "Glue a row yourself",
  },
  pseudocode: "Pseudocode",

  cost: "Cost",
  clusteringCost: "Cost with this clustering",
  kilometres: (length: number) => `${n(length)} km`,
  finalCost: "Final cost",
  costs: { throughPortals: "via portals", lifted: "lifted", rerun: "DP rerun", polished: "polished" },
  ownCosts: { throughPortals: "this clustering, via portals", lifted: "lifted" },
  aboutCosts: "The cost after each stage, with the best of the clusterings tried",
  improving: "still improving…",
  optimal: "optimal",
  gap: (share: number) => `at most ${percent(share)} above optimal`,

  following: (number: number) => `These stages follow clustering ${number}.`,
  backToFirst: "Back to the first",
  follow: "Follow this one through its stages",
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

  hierarchy: "The hierarchy, by level",
  treeKeys: "The tree of clusters. The arrow keys move through it.",
  pickCluster: "Click a cluster here or on the map.",
  cluster: (f: { level: number; points: number; children: number; portals?: number }) =>
    [
      `Level ${f.level}`,
      points(f.points),
      count(f.children, { one: "child", other: "children" }),
      ...(f.portals === undefined ? [] : [count(f.portals, { one: "portal", other: "portals" })]),
    ].join(" · "),

  table: (level: number) => `The table of this level-${level} cluster`,
  deselect: "Close the table",
  rows: (kept: number, cut: number, dominated: number) =>
    `${rows(kept)} ${cut > 0 ? `kept, ${n(cut)} cut` : "in all"}${dominated > 0 ? `, and ${n(dominated)} proved useless` : ""}. ★ is part of the routes. Click a row to pin it.`,
  row: "Row",
  configuration: "What passes through",
  winning: "on the winning path",
  moreRows: "More rows",
  madeFrom: (row: number) => `Row ${n(row)} was glued from these rows of the children:`,
  joiningEdges: (edges: number) => count(edges, { one: "new edge", other: "new edges" }),
  watchGluing: "Watch it being glued",
  childRow: (row: number) => `row ${n(row)}`,

  tried: (shown: number, all: number): string =>
    shown < all ? `${n(shown)} of the ${n(all)} clusterings tried` : "The clusterings tried",
  trial: (number: number, cost: number, best: boolean) =>
    `Clustering ${number}, cost ${n(cost)}${best ? ", the best" : ""}`,

  route: "Route",
  loadHeading: "Load",
  load: (load: number, capacity: number) => `${n(load)} of ${n(capacity)}`,
  length: "Length",
  pickRoute: "Click a route, here or on the map, for its stops.",
  asDriven: "The stages’ costs are in the mean of the two ways. The final cost and these lengths are as driven.",
  itinerary: {
    title: (route: number) => `Route ${route}, stop by stop`,
    close: "Close the route",
    headings: ["Stop", "Gets", "On board", "Leg"],
    more: (more: number) => `And ${n(more)} more, in the exported files.`,
  },
  moreRoutes: (more: number) => `And ${routes(more)} more, in the exported files.`,
  removeComparison: "Remove the comparison",
  comparison: (theirs: number, ours: number) =>
    `Its routes, in grey, cost ${n(theirs)}. ${
      Math.abs(ours - theirs) <= 1e-9 * theirs
        ? "Ours cost the same."
        : `Ours cost ${percent(Math.abs(ours / theirs - 1))} ${ours > theirs ? "more" : "less"}.`
    }`,

  guaranteeHolds: "The paper’s guarantee is in force",
  provedOptimal: "These routes are optimal",
  proved: (share: number) => `At most ${percent(share)} above optimal`,
  nothingProved: "No bound is proved yet",
  byBound: (bound: number) => `That comes from a lower bound of ${n(bound)}, which is not in the paper.`,
  guaranteeWhy:
    "This run used the paper’s own parameters and no limit on the table, so the cost is within a factor 1 + O(ε) of the optimum.",
  unmet: (reasons: Solution["guarantee"]["unmet"]) =>
    `The paper’s own guarantee is not in force: ${new Intl.ListFormat("en").format(reasons.map((reason) => UNMET[reason]))}.`,
  cut: (f: Solution["cut"]) =>
    [
      f.rows > 0 && `The width cut ${rows(f.rows)}.`,
      f.segments > 0 && `The limit r closed ${count(f.segments, { one: "segment", other: "segments" })}.`,
      f.edges > 0 && `${count(f.edges, { one: "edge was", other: "edges were" })} not among the candidates.`,
    ]
      .filter(Boolean)
      .join(" "),
  nothingCut: "No row was cut: M and T alone limit complete tables.",
  parameter: "Parameter",
  inUse: "In use",
  inPaper: "Paper",
  mostPortals: "Portals m, at most",
  unlimited: "no limit",
  paperFacts: (dimension: number, levels: number) =>
    `The paper’s values are for L = ${n(levels)} and an estimated doubling dimension d = ${n(dimension)}.`,
};
