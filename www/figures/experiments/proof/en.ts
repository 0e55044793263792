import { n, rows } from "../../../text/en/words.ts";
import type { Facts } from "../../../text/tell.ts";

export const en = {
  name: "Proof",
  source: "Our own pruning",
  title: "Tables that prove their answer",
  claim:
    "We put prices on the customers and on groups of them. Any routes then cost a fixed sum, plus slacks that are never negative. Given a limit, we strike out every edge with more slack than that, and run the paper’s DP without the rows that pass the limit. That pruning is not in the paper. If no routes are left, the bound rises. If some are, they are optimal.",
  slack: "slack",
  check: "How near the best",
  names: ["cost", "lower bound"] as [string, string],
  round: (f: Facts<"number" | "limit" | "live" | "all" | "rows" | "bound">) =>
    `Round ${f.number} allows a slack of ${n(f.limit)}, which leaves ${n(f.live)} of the ${n(f.all)} edges. Its tables have ${rows(f.rows)} in all, and the red numbers give each cluster’s. After it, no routes can cost less than ${n(f.bound)}.`,
  noRounds: (isOptimal: boolean): string =>
    isOptimal
      ? "These routes were proved optimal without any priced tables. A drawing of about 40 customers shows them at work."
      : "No priced tables have been filled yet. For a large map, go back to the Result and press Prove first.",
  hint: "Go through the rounds, and watch the live edges and the tables grow.",
  note: "The prices come from a linear relaxation with capacity cuts. Any prices would give a true bound; good ones give small tables. Every point is a portal. A cluster has no number if an empty table ended the round before its turn.",
  up: "Lower bound",
  across: "rows in the round’s tables",
  cost: (cost: number) => `cost: ${n(cost)}`,
  priced: (bound: number) => `prices alone: ${n(bound)}`,
  knobs: { round: "Round", depth: "Depth" },
  legend: { route: "the routes", live: "live edge", struck: "struck out" },
};
