import { n, points } from "../../../text/en/words.ts";
import type { Facts } from "../../../text/tell.ts";

export const en = {
  name: "Spanning tree",
  source: "The second Lemma 1",
  title: "Many points, a short tree",
  claim:
    "By packing, points $U$ crowded into a ball of radius $R$ must have close neighbours. So their shortest connecting tree grows more slowly than their number: in the plane, like its square root.",
  check: "Length of the tree",
  found: (f: Facts<"size" | "level" | "radius" | "dimension">) =>
    `This cluster of level ${f.level} has ${points(f.size)} within $R$ = ${n(f.radius)}, and $d$ ≈ ${n(f.dimension)}.`,
  hint: "Click inside another cluster.",
  note: "The ball is the smallest one centred on a point of the map. The dimension $d$ is an estimate.",
  legend: { tree: "spanning tree", ball: "smallest ball" },
};
