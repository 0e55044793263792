import { clusterings, customers, n } from "../../../text/en/words.ts";
import { extra, type Facts, tell } from "../../../text/tell.ts";

export const en = {
  name: "Derandomize",
  formula: "\\min_{μ, \\operatorname{order}} \\operatorname{cost} ≤ E[\\operatorname{cost}]",
  code: [
    "for each of a few throws of the dice",
    "  cluster, run the DP, lift",
    "keep the cheapest routes",
    "rerun the DP on groups of routes",
  ],

  trial: (f: Facts<"turn" | "of" | "mu" | "cost">) =>
    tell(
      `Clustering ${f.turn} of ${f.of}`,
      "The borders were drawn by chance, and may have been unlucky. So we draw them again, and solve again.",
      `With μ = ${n(f.mu)} and this order, the lifted routes cost ${n(f.cost)}.`,
    ),
  bestTrial: (f: Facts<"tried" | "size" | "best" | "worst" | "first"> & { all: boolean; isImproved: boolean }) =>
    tell(
      "Keep the best",
      f.all && f.tried >= f.size
        ? `There are few enough to try them all: ${clusterings(f.tried)}.`
        : `Some random borders are luckier than others. The paper tries every outcome of its few random bits. Even those are too many for this page, so it tries ${clusterings(f.tried)}.`,
      n(f.worst) !== n(f.best)
        ? `Costs run from ${n(f.best)} to ${n(f.worst)}; the first had ${n(f.first)}.`
        : `The cost is ${n(f.best)}.`,
      f.isImproved && "The paper ends here. This page goes on to improve the routes.",
    ),
  rerun: (f: Facts<"turn" | "of" | "before" | "after" | "customers" | "all">) =>
    extra(
      `The DP again, ${f.turn} of ${f.of}`,
      f.customers === 0
        ? "The same DP runs many times, all over the map, each time on a few neighbouring routes."
        : `The same DP runs on ${f.customers < f.all ? `a few neighbouring routes, with ${customers(f.customers)}` : "all the routes"}, cut into about two dozen stretches that stay whole. With so few pieces its table cuts less.`,
      `That saves ${n(f.before - f.after)}, and the routes now cost ${n(f.after)}.`,
    ),

  tried: (shown: number, all: number): string =>
    shown < all ? `${n(shown)} of the ${n(all)} clusterings tried` : "The clusterings tried",
  thumbnail: (number: number, cost: number, best: boolean) =>
    `Clustering ${number}, cost ${n(cost)}${best ? ", the best" : ""}`,
  follow: "Follow this one through its stages",

  clusterings: "Clusterings",
  reruns: "Rerun the DP on its own routes",
};
