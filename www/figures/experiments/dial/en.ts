import { n, percent, rows } from "../../../text/en/words.ts";
import type { Facts } from "../../../text/tell.ts";

export const en = {
  name: "The dial",
  source: "Section 3.3, with our own M",
  title: "More portals: a better tour, for more work",
  claim:
    "The portal density $M$ is a dial. Here one vehicle visits all the points of the map, and complete tables find its best tour through portals. Nothing is polished afterwards.",
  found: (f: Facts<"density" | "rows" | "above"> & { isOptimal: boolean }) =>
    `With $M$ = ${n(f.density)} the tables have ${rows(f.rows)}, and the tour is ${percent(f.above)} longer than the ${f.isOptimal ? "optimum" : "best known"}.`,
  once: "On a map this large it may pass through each cluster only once, so some gap remains at any $M$.",
  refused: (density: number) => `From $M$ = ${n(density)} on, the tables are too large to fill.`,
  hint: "Move M, or drag a point and watch the runs come in again.",
  note: "These runs ignore the demands, because complete tables explode with the number of routes. They take $s$ = 2 and let the tour pass through each cluster at most twice, or once on a large map, where the best of several clusterings is kept. So even the largest $M$ may miss the optimum, and none has the paper’s guarantee. The costs include the detours.",
  up: "Length of the tour",
  across: "rows in all the tables",
  line: (isOptimal: boolean, cost: number) => `${isOptimal ? "optimum" : "best known"}: ${n(cost)}`,
  names: { own: "through portals", best: (isOptimal: boolean): string => (isOptimal ? "optimum" : "best known") },
  legend: { tour: "the tour through portals", detour: "portal on a detour" },
};
