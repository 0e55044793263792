import { customers, n, points } from "../../../text/en/words.ts";
import { type Facts, tell } from "../../../text/tell.ts";

export const en = {
  name: "Round",
  formula: "Δ = \\frac{n}{ε}, \\quad ρ(x, \\operatorname{site}(x)) ≤ 1",
  code: ["scale so that the diameter is n/ε", "choose a 1-net of the customers", "move each customer to its net point"],

  roundNet: (f: Facts<"customers" | "epsilon" | "unit" | "sites">) =>
    tell(
      "Ignore what is too small to matter",
      `With ε = ${n(f.epsilon)} and ${customers(f.customers)}, a length under ${n(f.unit)} is too small to matter: call that one unit.`,
      `A net of ${points(f.sites)}, with the depot, has every customer within one unit.`,
    ),
  roundSnap: (f: Facts<"moved" | "epsilon">) =>
    f.moved > 0
      ? tell(
          "Merge close customers",
          `Rounding moves ${customers(f.moved)} onto a close neighbour, which takes over the demand.`,
          "No one moves more than a unit, so snapping and undoing it lose at most a share 2ε.",
          f.epsilon > 0.5 && "Here ε is large, so that the merging can be seen.",
        )
      : tell(
          "No one has to move",
          `At ε = ${n(f.epsilon)} all customers are more than a unit apart, so each is its own net point.`,
          "Raise ε, or draw two customers close together, to see them merge.",
        ),
};
