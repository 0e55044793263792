import { clusterings, n } from "../../../text/en/words.ts";
import type { Facts } from "../../../text/tell.ts";

export const en = {
  name: "Cut probability",
  source: "Inside Theorem 1",
  title: "Close points are seldom cut apart",
  claim:
    "Borders fall at random, so a short edge is a small target. The chance that level $l$ separates $u$ from $v$ is at most proportional to their distance $ρ$, divided by that level’s radius.",
  check: (level: number) => `Share cut on level ${level}`,
  found: (f: Facts<"distance" | "samples" | "constant">) =>
    `The points are ${n(f.distance)} apart. They were put through ${clusterings(f.samples)}, and here $c$ = ${n(f.constant)}.`,
  shown: (f: Facts<"level"> & { apart: boolean }) =>
    `In the one on the map, level ${f.level} ${f.apart ? "separates them" : "keeps them together"}.`,
  vacuous: "A bound of 1 or more says nothing: pick closer points.",
  hint: "Click a point, or drag a ring, to choose the pair.",
  note: "The paper says only $O(d)$. Here $c$ is $s/(s−1)$ times 1 + 1/2 + 1/3 + …, with one term for each ball of a level that can reach the points. A share counts as a failure only if it exceeds the bound by more than chance allows.",
  first: "Point u",
  second: "Point v",
  across: "distance ÷ the level’s radius",
  up: "How often the two are separated",
  level: (level: number) => `level ${level}`,
  legend: { pair: "u and v, on each level", others: "u and other points", bound: "the bound" },
};
