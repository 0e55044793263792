import type { Solution } from "../../../pkg/portal_routes.js";
import { count, n, percent, points, routes, rows } from "./words.ts";

const UNMET: Record<Solution["guarantee"]["unmet"][number], string> = {
  boundedTable: "the table is bounded",
  epsilon: "ε is not below 1/8",
  scale: "s is below 6",
  triangleInequality: "the distances may break the triangle inequality",
  unsplitDemands: "demands other than 1 may not be split",
  snapping: "snapping adds more to the rounded-up costs than ε allows",
};

export const panel = {
  name: "About this step",
  details: "Details",
  notThePapers: "Not in the paper",
  pseudocode: "Pseudocode",

  cost: "Cost",
  clusteringCost: "Cost with this clustering",
  kilometres: (length: number) => `${n(length)} km`,
  finalCost: "Final cost",
  costs: { throughPortals: "via portals", lifted: "lifted", rerun: "DP rerun", polished: "polished" },
  aboutCosts: "The cost after each stage, with the best of the clusterings tried",
  improving: "still improving…",
  optimal: "optimal",
  gap: (share: number) => `at most ${percent(share)} above optimal`,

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
    `${rows(kept)} kept, ${n(cut)} cut${dominated > 0 ? `, ${n(dominated)} proved useless` : ""}. ★ is on the winning path; point 0 is the depot.`,
  row: "Row",
  configuration: "In, out, load, depot",
  yes: "yes",
  no: "no",
  noSegments: "no open segments",
  winning: "on the winning path",
  moreRows: "More rows",
  madeFrom: (row: number) => `Row ${n(row)} was glued from these rows of the children:`,
  childRow: (row: number) => `row ${n(row)}`,

  tried: (shown: number, all: number): string =>
    shown < all ? `${n(shown)} of the ${n(all)} clusterings tried` : "The clusterings tried",
  trial: (number: number, cost: number, best: boolean) =>
    `Clustering ${number}, cost ${n(cost)}${best ? ", the best" : ""}`,

  route: "Route",
  loadHeading: "Load",
  load: (load: number, capacity: number) => `${n(load)} of ${n(capacity)}`,
  length: "Length",
  moreRoutes: (more: number) => `And ${routes(more)} more, in the exported files.`,
  removeComparison: "Remove the comparison",
  comparison: (theirs: number, ours: number) =>
    `Its routes, in grey, cost ${n(theirs)}. ${
      Math.abs(ours - theirs) <= 1e-9 * theirs
        ? "Ours cost the same."
        : `Ours cost ${percent(Math.abs(ours / theirs - 1))} ${ours > theirs ? "more" : "less"}.`
    }`,

  guaranteeHolds: "The paper’s guarantee is in force",
  guaranteeOff: "The paper’s guarantee is not in force",
  guaranteeWhy:
    "This run used the paper’s own parameters and no limit on the table, so the cost is within 1 + O(ε) of the optimum.",
  unmet: (reasons: Solution["guarantee"]["unmet"]) =>
    `Here ${new Intl.ListFormat("en").format(reasons.map((reason) => UNMET[reason]))}.`,
  cut: (f: Solution["cut"]) =>
    `The width cut ${rows(f.rows)}, lightness closed ${count(f.segments, { one: "segment", other: "segments" })}, and ${count(f.edges, { one: "edge was", other: "edges were" })} not among the candidates.`,
  nothingCut: "No row was cut: M and T alone limit complete tables.",
  parameter: "Parameter",
  inUse: "In use",
  inPaper: "Paper",
  mostPortals: "Portals m, at most",
  unlimited: "no limit",
  paperFacts: (dimension: number, levels: number) =>
    `The paper’s values are for L = ${n(levels)} and an estimated doubling dimension d = ${n(dimension)}.`,
};
