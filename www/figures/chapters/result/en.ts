import type { ProofOutcome, Solution } from "../../../../pkg/portal_routes.js";
import { count, customers, n, percent, routes, rows } from "../../../text/en/words.ts";
import { type Facts, tell } from "../../../text/tell.ts";

const UNMET: Record<Solution["guarantee"]["unmet"][number], string> = {
  boundedTable: "the table is bounded",
  epsilon: "ε is not below 1/8",
  scale: "s is below 6",
  triangleInequality: "the distances may break the triangle inequality",
  unsplitDemands: "demands other than 1 may not be split",
  asymmetry: "the way back may differ from the way there",
  snapping: "snapping adds more to the rounded-up costs than ε allows",
};

export const en = {
  name: "Result",
  formula: "\\text{lower bound} ≤ \\operatorname{OPT} ≤ \\operatorname{cost}",
  code: [] as string[],
  question: "Draw your own routes",

  result: (f: Facts<"routes" | "customers" | "cost" | "shared"> & { fixed: boolean }) =>
    tell(
      `${routes(f.routes)} for ${customers(f.customers)}`,
      "Vehicles leave the square depot, and must come back when they are full. These are the shortest routes that this page has found.",
      f.shared > 0 && `Several routes share the demand of ${customers(f.shared)}.`,
      !f.fixed && "Drag a point and the routes follow, or click to add one.",
    ),

  pickRoute: "For a route’s stops, click it here, or on the map with the magnifier.",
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

  proof: {
    target: "Target gap",
    optimum: "None: the optimum",
    share: percent,
    prove: "Prove",
    leave: "Stop proving after each edit",
    see: "See how it is proved",
    found: "Priced tables found these routes, which beat the polish’s.",
    shortTry: "A short try did not prove the optimum. Prove tries for longer.",
    outcomes: {
      reached: "",
      stopped: "",
      outOfTime: "The time ran out before the target was proved.",
      outOfSteps: "The target is not proved: the tables have used up their share of work.",
      outOfMemory: "The target is not proved: larger tables would not fit in memory.",
      relaxed:
        "The target is not proved: the tables see only the cheaper way of each edge, and the shortest way between split deliveries.",
      tooManyCustomers: "There are too many customers to prove a smaller gap.",
      splitDelivery: "With split delivery, there are too many units of demand to prove a smaller gap.",
    } satisfies Record<ProofOutcome, string>,
  },

  more: "More options",
  keepImproving: "Keep improving",
  keepImprovingHint: "A longer polish, which is not in the paper",
};
