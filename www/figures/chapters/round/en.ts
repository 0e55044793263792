import { customers, n, percent } from "../../../text/en/words.ts";
import { type Facts, tell } from "../../../text/tell.ts";

export const en = {
  name: "Round",
  formula: "Δ = \\frac{n}{ε}, \\quad ρ(x, \\operatorname{site}(x)) ≤ 1",
  code: ["scale so that the diameter is n/ε", "choose a 1-net of the customers", "move each customer to its net point"],

  roundNet: (f: Facts<"customers" | "epsilon" | "unit" | "sites">) =>
    tell(
      "Ignore what is too small to matter",
      "Customers who are very close together can be treated as one.",
      `At ε = ${n(f.epsilon)}, very close means within ${n(f.unit)}, which we call one unit.`,
      `Discs of that radius around the depot and ${customers(f.sites)} cover everyone.`,
    ),
  roundSnap: (f: Facts<"moved" | "epsilon">) =>
    f.moved > 0
      ? tell(
          "Merge close customers",
          `A customer inside another’s disc moves to its centre, and takes the demand along. That happens to ${customers(f.moved)}.`,
          f.epsilon > 0.5
            ? "Here ε is large, so that the merging can be seen."
            : `The moves are so short that making and undoing them costs at most ${percent(2 * f.epsilon)} of the optimum.`,
        )
      : tell(
          "No one has to move",
          `Close customers would be merged here, but at ε = ${n(f.epsilon)} all are more than a unit apart.`,
          "Raise ε, or draw two customers close together, to see them merge.",
        ),
};
