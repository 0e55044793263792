import { count, n, percent } from "../../../text/en/words.ts";
import type { Facts } from "../../../text/tell.ts";

export const en = {
  name: "Rounding",
  source: "Lemma 2",
  title: "Rounding is nearly free",
  claim:
    "Choose the unit so that the map is $n/ε$ across, and merge customers within one unit. A stop moves by at most 1, which adds at most 2 to its route. Any solution crosses the map twice and costs at least $2n/ε$, so snapping loses at most a share $ε$, and lifting back as much again.",
  snapping: "Added by snapping, in units",
  lifting: "Added by lifting back, in units",
  found: (f: Facts<"moved" | "unit" | "share">) =>
    f.moved > 0
      ? `One unit is ${n(f.unit)} on this map, and ${count(f.moved, { one: "customer moves", other: "customers move" })}. After both steps the length has changed by at most ${percent(f.share)}.`
      : `One unit is ${n(f.unit)} on this map, and no two customers are that close, so nothing changes.`,
  hint: "Raise ε, or drag one customer onto another.",
  note: "The lemma compares optima, and proves it by converting any routes in both directions. Here the best known routes are converted. Lifting visits the customers of one net point in the order of their numbers.",
  phases: ["Given", "Snapped", "Lifted"],
  legend: { site: "net point", customer: "customer that moves", unit: "one unit" },
};
