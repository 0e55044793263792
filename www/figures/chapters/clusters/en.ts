import { clusters, n, points } from "../../../text/en/words.ts";
import { type Facts, tell } from "../../../text/tell.ts";

/** A level on which nothing changes has no step. */
const skipped = ({ level, previous }: Facts<"level" | "previous">, what: string): string | false =>
  previous >= 0 &&
  level > previous + 1 &&
  `${level === previous + 2 ? `Level ${level - 1}` : `Levels ${previous + 1} to ${level - 1}`} ${what}.`;

export const en = {
  name: "Clusters",
  formula: "\\operatorname{radius} = μ · s^{L−l}, \\quad 1 ≤ μ < 2",
  code: [
    "draw μ and a random order",
    "for each level, in each cluster",
    "  for each net point, in that order",
    "    its ball takes what is left",
  ],
  question: "Predict the next ball",
  hint: "Click the centres in the order that you want",

  draw: (f: Facts<"mu">) =>
    tell(
      "Roll the dice",
      `Draw a number between 1 and 2, here μ = ${n(f.mu)}, and shuffle the points.`,
      "μ stretches every ball, and the order says which ball cuts first.",
      "With random borders, two points that are close are seldom separated.",
    ),
  ball: (f: Facts<"level" | "previous" | "radius" | "turn" | "of" | "taken">) =>
    tell(
      `Ball ${f.turn} of ${f.of} takes its share`,
      `A ball of radius ${n(f.radius)} around the next net point takes whatever earlier balls have left: ${points(f.taken)}.`,
      `That is one cluster of level ${f.level}.`,
      skipped(f, "cut nothing: there the first ball took everything"),
    ),
  carve: (f: Facts<"level" | "previous" | "radius" | "clusters"> & { last: boolean }) =>
    tell(
      `Carve level ${f.level}`,
      skipped(f, "cut nothing"),
      f.radius > 0 && `In the same order, balls of radius ${n(f.radius)} carve each cluster of the level above.`,
      `This level has ${clusters(f.clusters)}.`,
      f.last ? "Each holds a single point, so the hierarchy is complete." : "Click one to find it in the tree.",
    ),
  dice: (f: Facts<"level" | "mu">) =>
    tell(
      "Throw the dice by hand",
      `The numbers give the order in which the balls of level ${f.level} cut. Click centres to choose it yourself, and move μ, now ${n(f.mu)}, to stretch them all.`,
    ),

  newDraw: "New μ and order",
  byHand: "Set the order by hand",
  putNext: (turn: number) => `Choose centre ${turn} next`,
};
