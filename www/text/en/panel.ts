import { count, n, percent, points } from "./words.ts";

export const panel = {
  name: "About this step",
  details: "Details",
  notThePapers: "Not in the paper",
  notes: "Notes",
  question: "Question",
  pseudocode: "Pseudocode",

  cost: "Cost",
  clusteringCost: "Cost with this clustering",
  kilometres: (length: number) => `${n(length)} km`,
  finalCost: "Final cost",
  costs: {
    throughPortals: "via portals",
    lifted: "lifted",
    rerun: "DP rerun",
    polished: "polished",
    priced: "priced tables",
  },
  ownCosts: { throughPortals: "this clustering, via portals", lifted: "lifted" },
  byStage: "Cost by stage",
  aboutCosts: "The cost after each stage, with the best of the clusterings tried",
  improving: "still improving…",
  optimal: "Optimal",
  gap: (share: number) => `at most ${percent(share)} above optimal`,

  following: (number: number) => `These stages follow clustering ${number}.`,
  backToFirst: "Back to the first",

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

  route: "Route",
  loadHeading: "Load",
  load: (load: number, capacity: number) => `${n(load)} of ${n(capacity)}`,
  length: "Length",
};
