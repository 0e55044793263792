import { count, n, points } from "../../../text/en/words.ts";
import type { Facts } from "../../../text/tell.ts";

export const en = {
  name: "Packing",
  source: "Definition 3 and the first Lemma 1",
  title: "Few points fit in a ball",
  claim:
    "The space has doubling dimension $d$ if $2^d$ balls of half the radius cover the points of any ball. Halving again and again gives the packing lemma: a region $Δ$ across has room for only a small set $U$ of points that keep $α$ apart.",
  check: "Spread-out net points in the ball",
  printed: "With 2 for 4, and the whole map’s d",
  found: (f: Facts<"inside" | "cover" | "dimension">) =>
    `This ball holds ${points(f.inside)}, covered by ${count(f.cover, { one: "half-size ball", other: "half-size balls" })}. The hardest of the balls that we tried on this map gives $d$ ≈ ${n(f.dimension)}, which is only an estimate.`,
  covered: (f: Facts<"inside" | "cover">) =>
    `The large ball holds ${points(f.inside)}. They are covered by ${count(f.cover, { one: "ball", other: "balls" })} of half its radius.`,
  spread: (f: Facts<"closest" | "farthest">) => `The diamonds have $α$ = ${n(f.closest)} and $Δ$ = ${n(f.farthest)}.`,
  hint: "Drag the ball across the map.",
  note: "The paper has 2 in place of 4, which is right if $d$ is the dimension of $U$ itself. Here $d$ is the whole map’s, and that takes 4. The cover is greedy and may not be the smallest; a failure of the bound with 4 would mean that the estimate of $d$ is too low.",
  centre: "Centre",
  radius: "Ball’s radius, %",
  fineness: "Diamonds’ density",
  legend: { ball: "the ball", half: "half-size ball", packed: "net point" },
};
