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
        : `A depot serves ${customers(f.customers)}, with a total demand of ${n(f.demand)}. A vehicle carries ${n(f.capacity)}, so it takes at least ${vehicles(Math.max(1, Math.ceil(f.demand / f.capacity - 1e-9)))}.`,
      "Which routes are shortest?",
      f.metric,
    ),
  plan: () =>
    tell(
      "The plan",
      "There are far too many routes to try. So a paper by Ogorodnikov and Khachay cuts the map into nested clusters, which routes enter and leave only by a few portals.",
      "Each cluster then has few cases to solve, and the answers of small clusters glue into those of large ones.",
    ),

  planTiles: ["Cut the map into clusters", "Go in and out by portals", "Glue pieces into routes", "Skip the detours"],
};
