import { n, points } from "../../../text/en/words.ts";
import { type Facts, tell } from "../../../text/tell.ts";

export const en = {
  name: "Nets",
  formula: "N(l) = s^{L−l}\\text{-net}, \\quad N(l) ⊆ N(l+1)",
  code: [
    "for each level l = 0 … L+1",
    "  start from the net above",
    "  while some point is not covered",
    "    add the farthest one",
  ],
  question: "Predict the next net point",

  net: (f: Facts<"level" | "radius" | "size" | "kept" | "sites"> & { isMerged: boolean }) =>
    tell(
      `The net of level ${f.level}`,
      f.size === f.sites
        ? `The finest net is the map itself: with discs of radius ${n(f.radius)}, every point needs its own.`
        : f.size === 1
          ? "A net is a rough sketch of the map. The roughest is a single point, whose disc covers everything."
          : `A net is a rough sketch of the map. These ${points(f.size)} stand for all ${n(f.sites)}${f.isMerged ? " that rounding left" : ""}: every point lies in one of their discs, of radius ${n(f.radius)}.`,
      f.kept === 0
        ? "The discs of the finer nets will cut the map into clusters."
        : f.size < f.sites && "The paper allows any net; we add the farthest uncovered point each time.",
    ),
};
