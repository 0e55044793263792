import { edges } from "../../../text/en/words.ts";
import type { Facts } from "../../../text/tell.ts";

export const en = {
  name: "Net-respecting",
  source: "Definition 5 and Lemma 3",
  title: "Long edges take the highway",
  claim:
    "A route respects the nets if each edge ends in a net whose spacing is about $ε$ times the edge’s length. So a long edge first hops to a nearby point of a coarse net, as by a ramp to a highway. Ramps are short beside the edge, and cost little.",
  check: "New length over old",
  found: (f: Facts<"offending" | "step">) =>
    f.offending > 0
      ? `The route that grows most has ${edges(f.offending)} too long for ${f.offending === 1 ? "its" : "their"} ends.`
      : f.step > 0
        ? "Now every edge respects the nets."
        : "Every route respects the nets already. Long edges between tight groups of points would not.",
  hint: "A larger ε asks for coarser nets.",
  note: "A moved edge can grow into the next level’s range, so its ends climb until the new edge itself respects the nets. A ramp may need a ramp of its own.",
  phase: (step: number) => (step === 0 ? "Given" : `Step ${step}`),
  legend: {
    offending: "too long for its ends",
    added: "new edge",
    replaced: "old edge",
    net: "point of the net it needs",
  },
};
