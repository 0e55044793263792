import { customers, n, vehicles } from "../../../text/en/words.ts";
import { type Facts, tell } from "../../../text/tell.ts";

export const en = {
  name: "Points",
  formula: "\\min ∑ w(\\operatorname{route}), \\quad \\operatorname{load}(\\operatorname{route}) ≤ q",
  code: [
    "given a depot, n customers, a capacity q",
    "find routes from the depot and back",
    "  that serve everyone most cheaply",
  ],

  points: (f: Facts<"customers" | "demand" | "capacity"> & { singleRoute: boolean; metric: string }) =>
    tell(
      "The problem",
      f.singleRoute
        ? `One route must visit ${customers(f.customers)} and come back to the depot.`
        : `A vehicle can carry only so much, and then it must come back to the depot. Here it carries ${n(f.capacity)}, and the total demand of ${customers(f.customers)} is ${n(f.demand)}. That takes at least ${vehicles(Math.max(1, Math.ceil(f.demand / f.capacity - 1e-9)))}.`,
      "Which routes are shortest?",
      f.metric,
    ),
  plan: () =>
    tell(
      "The plan",
      "The number of possible routes explodes as customers are added. So a paper by Ogorodnikov and Khachay cuts the map into nested clusters, which routes enter and leave only by a few portals.",
      "Each cluster then has few cases to solve, and the answers for small clusters are glued into answers for large ones.",
    ),

  planTiles: ["Cut the map into clusters", "Go in and out by portals", "Glue pieces into routes", "Skip the detours"],
};
