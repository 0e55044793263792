import { clusterings, n } from "../../../text/en/words.ts";
import type { Facts } from "../../../text/tell.ts";
import { formatsIn } from "../formats.ts";

const { ratio } = formatsIn("en");

export const en = {
  name: "Structure theorem",
  source: "Theorem 1",
  title: "Tame routes are almost as good",
  claim:
    "Tame routes meet three conditions: they respect the nets, cross each border at most $r$ times, and do so only at portals. A level of radius $R$ cuts an edge of length $ρ$ with a chance of at most about $dρ/R$, and the repair costs about $R/M$. The radius cancels: $L$ levels add about $dρL/M$, and $M$ is chosen to make that $ερ$.",
  paper: "Mean ratio, the paper’s $M$ and $r$",
  chosen: "Mean ratio, your $M$ and $r$",
  spread: (f: Facts<"samples" | "least" | "most">) =>
    `Over ${clusterings(f.samples)}, your ratio runs from ${ratio(f.least)} to ${ratio(f.most)}.`,
  papers: (f: Facts<"density" | "lightness"> & { varies: boolean }) =>
    `The paper takes $M$ = ${n(f.density)} and $r$ = ${n(f.lightness)}${f.varies ? "" : ", so large that here chance plays no part"}. The theorem names no constant, so Lemma 3’s stands in as the bound.`,
  hint: "The map shows one rebuilding with your M and r.",
  note: "The best known routes are rebuilt. The paper says $1 + O(ε)$; the bound here is Lemma 3’s $1 + 16ε$, the only constant it gives. The walk to a portal is missing from its proof, but a short edge can respect the nets and still cross far from a portal, so the walk is counted.",
  density: "Your M",
  lightness: "Your r",
  across: "new length ÷ old length",
  up: "Clusterings with each ratio",
  means: {
    paper: (value: number) => `paper’s: mean ${n(value)}`,
    chosen: (value: number) => `yours: mean ${n(value)}`,
  },
  legend: { paper: "the paper’s M and r", chosen: "your M and r", given: "the routes before" },
};
