import { n } from "../../text/en/words.ts";
import { formatsIn } from "./formats.ts";

export const en = {
  measuring: "Measuring…",
  noRoutes: "This experiment needs routes. Add a customer, or wait for the solver.",
  noScene: "This map cannot be measured until the solver accepts it.",
  finePrint: "Fine print",
  measured: "measured",
  bound: "bound",
  verdicts: { holds: "Holds", fails: "Fails", silent: "No claim" },
  unmet: (assumptions: string[]) =>
    `The paper claims nothing here: it needs ${new Intl.ListFormat("en").format(assumptions)}.`,
  assumptions: {
    epsilon: "$ε < 1/8$",
    scale: "$s ≥ 6$",
    triangleInequality: "the triangle inequality",
    density: "its own $M$",
    lightness: "its own $r$",
  },
  meetConditions: "Meet the conditions",
  anotherClustering: "Another clustering",
  anotherCluster: "Another cluster",
  picture: "Picture",
  magnified: (factor: number) => `Magnified ${n(factor)}×`,
  ...formatsIn("en"),

  /** Words that stand in formulas. */
  terms: { cut: "cut", before: "before", after: "after", rows: "rows", bits: "bits" },
};
