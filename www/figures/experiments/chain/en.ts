import { n } from "../../../text/en/words.ts";
import type { Facts } from "../../../text/tell.ts";

export const en = {
  name: "The chain",
  source: "Sections 3.1 to 3.3",
  title: "From the optimum to the answer",
  claim:
    "The lemmas turn optimal routes into tame ones, and on average each adds little. A complete table finds the cheapest tame routes, which can only cost less. Lifting them gives the answer, of length $w$.",
  tame: "tame",
  check: "Length",
  names: ["the scheme’s answer", "best known"] as [string, string],
  found: (f: Facts<"density" | "paperDensity">) =>
    `Here $M$ = ${n(f.density)}${f.density < f.paperDensity ? `, and the paper asks for ${n(f.paperDensity)}` : ""}. The table keeps only its best rows, so this run has no guarantee. The percentages are of the best known length.`,
  hint: "The map shows the answer of one clustering. Drag a point, and every link is measured again.",
  note: "The chain starts from the best known routes in place of the optimum. Patching and the walks to portals may undo net-respecting, which the table does not need. From patching on, each length is a mean over up to four clusterings. The tame routes reach the depot through portals, as in the paper, while our table may drive straight to it. The last two lengths use the file’s rounded costs, if it has any.",
  known: (isOptimal: boolean, bound: number): string =>
    isOptimal ? "They are proved optimal" : `The optimum is at least ${n(bound)}`,
  links: {
    given: "Best known routes",
    snapped: "Snapped",
    netRespecting: "Net-respecting",
    patched: "Patched",
    throughPortals: "Through portals",
    found: "Found by the DP",
    lifted: "Lifted",
  },
  allowed: {
    given: "",
    snapped: "Lemma 2: at most ε more",
    netRespecting: "Lemma 3: at most 16ε more",
    patched: "Lemma 4, Theorem 1: O(ε) more",
    throughPortals: "With the paper’s M: O(ε) more",
    found: "With complete tables: no more",
    lifted: "Lemma 2: at most ε more",
  },
  legend: { longer: "a link that adds", shorter: "a link that saves" },
};
