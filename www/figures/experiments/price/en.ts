import { count, n, percent } from "../../../text/en/words.ts";
import type { Facts } from "../../../text/tell.ts";

export const en = {
  name: "The price",
  source: "Section 4",
  title: "The price of the guarantee",
  claim:
    "The guarantee needs complete tables. More portals mean more rows. Here a tour may pass through a cluster only once. Then with few portals the rows grow about as the customers do, and much faster with every point a portal. But each route brings its own segments, so the number of routes $K$ stands in the exponent.",
  check: "Rows in all the tables",
  names: ["at most, here", "the paper’s bound for your map:"] as [string, string],
  digits: (digits: number) => count(digits, { one: "digit", other: "digits" }),
  found: (f: Facts<"tour" | "few" | "density">) =>
    `Left: one tour of ${n(f.tour)}. Middle: one tour, with $M$ = ${n(f.density)} or every point a portal. Right: $M$ = ${n(f.density)}, with ${n(f.few)} customers and one segment for each route.`,
  saving: (f: Facts<"customers" | "times" | "dearer">) =>
    `At ${n(f.customers)} customers, portals leave ${n(f.times)} times fewer rows, for ${percent(f.dearer)} more cost.`,
  hint: "These are random points in a square, with $s$ = 2, and not your map. Times are this device’s.",
  note: "The paper’s bound counts every list of $K·r$ segments in every cluster, with $r = m$. Its $K$ is the number of routes in an optimum, and we put in the fewest vehicles that can carry the demand. None of these runs has the paper’s $M$ and $r$, so none carries the guarantee.",
  rows: "Rows",
  milliseconds: "Milliseconds",
  refused: "too large",
  across: { density: "portal density M", customers: "customers n", routes: "routes K" },
  legend: { few: "few portals", every: "every point" },
};
