import { customers, detours, n } from "../../../text/en/words.ts";
import { type Facts, tell } from "../../../text/tell.ts";

export const en = {
  name: "Lift",
  formula: "ρ(u, v) ≤ ρ(u, p) + ρ(p, v)",
  code: ["skip portals where no one is served", "give net points back their customers"],

  straighten: (f: Facts<"detours" | "before" | "after"> & { everyPoint: boolean; isExact: boolean }) =>
    f.detours > 0
      ? tell(
          "Cut the detours",
          "The tables made the routes cross borders at portals, but a driver does not have to.",
          f.after > f.before
            ? `Skipping ${detours(f.detours)} adds ${n(f.after - f.before)} here, because these costs break the triangle inequality.`
            : `Skipping ${detours(f.detours)} saves ${f.after < f.before ? n(f.before - f.after) : "nothing here"}.`,
        )
      : tell(
          "No detours to cut",
          f.everyPoint ? "Every point is a portal here." : "These routes serve someone at every portal that they use.",
          f.isExact
            ? "The exact mode keeps the paper’s M."
            : "A lower M or s leaves fewer portals, and makes detours likelier.",
        ),
  open: (f: Facts<"moved" | "cost">) =>
    tell(
      "Back to the real customers",
      f.moved > 0
        ? `The customers who were merged go back to their own places. That moves ${customers(f.moved)}.`
        : "Rounding moved no one, so there is nothing to undo.",
      `These are real routes, and they cost ${n(f.cost)}.`,
    ),
};
