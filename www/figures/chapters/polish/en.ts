import { n } from "../../../text/en/words.ts";
import { extra, type Facts } from "../../../text/tell.ts";

export const en = {
  name: "Polish",
  formula: "\\operatorname{cost}′ < \\operatorname{cost} − τ \\ln z, \\quad z ∈ (0, 1)",
  code: [
    "repeat",
    "  remove a few strings of customers",
    "  put each back where it is cheapest",
    "  keep the result if good enough",
  ],

  polish: (f: Facts<"turn" | "of" | "before" | "after">) =>
    extra(
      `Polish, ${f.turn} of ${f.of}`,
      "A local search tries many small changes, each to a few customers or edges.",
      `That saves ${n(f.before - f.after)}, and the routes now cost ${n(f.after)}.`,
    ),
  polishIdle: (f: Facts<"cost">) =>
    extra("Nothing to polish", `A local search found nothing cheaper than the DP’s routes, at ${n(f.cost)}.`),
  polishOff: () => extra("Polish is off", "The result is the DP’s own, with no local search."),

  isOn: "Polish the routes",
  effort: "Effort in every stage",
};
