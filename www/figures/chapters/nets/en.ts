import { n, points } from "../../../text/en/words.ts";
import { type Facts, tell } from "../../../text/tell.ts";

/** A level on which nothing changes has no step. */
const skipped = ({ level, previous }: Facts<"level" | "previous">, what: string): string | false =>
  previous >= 0 &&
  level > previous + 1 &&
  `${level === previous + 2 ? `Level ${level - 1}` : `Levels ${previous + 1} to ${level - 1}`} ${what}.`;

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

  net: (f: Facts<"level" | "previous" | "radius" | "size" | "kept" | "scale"> & { all: boolean }) =>
    tell(
      `The net of level ${f.level}`,
      skipped(f, "added no point"),
      f.kept === 0
        ? `The coarsest net needs only ${points(f.size)}: a ball of radius ${n(f.radius)} covers everything.`
        : `Balls shrink to radius ${n(f.radius)}, and the farthest uncovered point joins until all are covered. The net grows from ${n(f.kept)} to ${points(f.size)}.`,
      f.all ? "Now every point is in the net." : `Each level’s radius is ${n(f.scale)} times smaller than the last.`,
    ),
};
