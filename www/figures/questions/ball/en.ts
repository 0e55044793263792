import { n, points } from "../../../text/en/words.ts";
import type { Facts } from "../../../text/tell.ts";

export const en = {
  title: "Predict the next ball",
  name: "Next ball",
  none: "This needs a map that balls cut into several clusters. A smaller s may do that.",
  prompt: (centre: number) =>
    `The next ball is as large as the dashed one, and centred on point ${centre}. Click every point that it takes.`,
  last: "the latest ball",
  centre: "the next centre",
  verdict: (f: Facts<"taken" | "missed" | "extra">) =>
    f.missed + f.extra === 0
      ? `Right: it takes ${points(f.taken)}.`
      : `It takes ${points(f.taken)}: those within its radius that no earlier ball has. Missed: ${n(f.missed)}; too many: ${n(f.extra)}.`,
};
