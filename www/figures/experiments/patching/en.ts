import { count, n } from "../../../text/en/words.ts";
import type { Facts } from "../../../text/tell.ts";

const times = (value: number) => count(value, { one: "time", other: "times" });

export const en = {
  name: "Patching",
  source: "Lemma 4",
  title: "Two crossings are enough",
  claim:
    "Cut a route wherever it crosses a cluster’s border. Join the inner pieces along the spanning tree of the crossing points, and the outer pieces likewise. Each side walks the tree at most twice, and the route now enters once and leaves once.",
  check: "Added along the tree",
  before: (f: Facts<"crossings" | "length"> & { woven: boolean }) =>
    `This route${f.woven ? ", woven on purpose," : ""} is ${n(f.length)} long, and crosses the border ${times(f.crossings)}.`,
  along: (f: Facts<"tree" | "added">) =>
    `The tree is ${n(f.tree)} long. Walking it from piece to piece adds ${n(f.added)}.`,
  after: (f: Facts<"crossings" | "length">) =>
    `Now the outer walk skips the points inside, which costs nothing more. The route is now ${n(f.length)} long, and crosses ${times(f.crossings)}.`,
  hint: "Good routes seldom cross often, so this one can be woven in and out first.",
  note: "The paper adds that the patched route respects the nets. At this price that can fail: the old route need not respect them, and the new edges need Lemma 3 again.",
  woven: "Weave the route first",
  phases: ["Crossings", "Tree", "Patched"],
  legend: { crossing: "edge with one end inside", point: "crossing point", tree: "spanning tree" },
};
