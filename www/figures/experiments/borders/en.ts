import { edges, n } from "../../../text/en/words.ts";
import type { Facts } from "../../../text/tell.ts";

export const en = {
  name: "Fixed borders",
  source: "Not in the paper",
  title: "A fixed border can be unlucky",
  claim:
    "Each edge that a border cuts may need a detour. A quadtree always cuts through the middle, so some map has many short edges just there. No map can be laid out against borders that fall at random.",
  check: "Edges cut",
  names: ["fixed", "random, on average"] as [string, string],
  fixed: (cut: number) => `The fixed cross cuts ${edges(cut)} between customers, every time.`,
  random: (f: Facts<"cut" | "throws" | "mean">) =>
    `This throw cuts ${edges(f.cut)}. Over ${n(f.throws)} throws the average is ${n(f.mean)}.`,
  unlucky: "On this map the fixed cross is unlucky.",
  lucky: "On this map the fixed cross does no real harm. In the example High street it does.",
  hint: "Drag customers to both sides of the fixed cross.",
  note: "The routes are the best known. Only the heavy cross is counted, or the level that has nearest to four balls. The cross goes by where the points are drawn, while the balls use only distances.",
  phases: ["Fixed quadtree", "Shifted at random", "Random balls"],
  up: "Number of throws",
  across: "edges cut",
  marks: {
    fixed: (cut: number) => `fixed: ${n(cut)}`,
    shifted: (mean: number) => `shifted: mean ${n(mean)}`,
    balls: (mean: number) => `balls: mean ${n(mean)}`,
  },
  legend: { cut: "edge that is cut", route: "the best known routes" },
};
