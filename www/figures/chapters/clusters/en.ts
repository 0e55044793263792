import { clusters, n, points } from "../../../text/en/words.ts";
import { type Facts, tell } from "../../../text/tell.ts";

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
      "Let chance draw the borders",
      "A fixed border might run right between close neighbours. A random one seldom does.",
      `So we throw dice twice: for the order in which the net’s discs claim points, and for a factor μ that stretches them all, here ${n(f.mu)}.`,
    ),
  ball: (f: Facts<"turn" | "of" | "radius" | "taken">) =>
    tell(
      "Each disc claims the points that are still free",
      `The points that one disc claims are a cluster. Disc ${f.turn} of ${f.of} has radius ${n(f.radius)} and claims ${points(f.taken)}.`,
    ),
  carve: (f: Facts<"level" | "radius" | "clusters"> & { isFirst: boolean; last: boolean }) =>
    tell(
      f.isFirst ? "The map falls into clusters" : "Clusters nest",
      f.radius > 0 &&
        (f.isFirst
          ? `Discs of radius ${n(f.radius)} take turns to claim the points that are still free.`
          : `Smaller discs, of radius ${n(f.radius)}, cut up each cluster in the same way.`),
      `Level ${f.level} has ${clusters(f.clusters)}.`,
      f.last ? "Each holds a single point, so there is nothing left to cut." : "Click one to find it in the tree.",
    ),
  dice: (f: Facts<"level" | "mu">) =>
    tell(
      "Throw the dice by hand",
      `The numbers give the order in which the discs of level ${f.level} claim points. Click centres to choose it yourself, and move μ, now ${n(f.mu)}, to stretch them all.`,
    ),

  newDraw: "New μ and order",
  byHand: "Set the order by hand",
  putNext: (turn: number) => `Choose centre ${turn} next`,
};
