import { clusterings, n } from "../../../text/en/words.ts";
import type { Facts } from "../../../text/tell.ts";

export const en = {
  name: "Structure theorem",
  source: "Theorem 1",
  title: "Tame routes are almost as good",
  claim:
    "Tame routes meet three conditions: they respect the nets, cross each border at most $r$ times, and do so only at portals. A level of radius $R$ cuts an edge of length $ρ$ with a chance near $ρ/R$, and the repair costs about $R/M$. The radius cancels: $L$ levels add about $ρL/M$, and $M$ is chosen to make that $ερ$.",
  paper: "Mean ratio, the paper’s $M$ and $r$",
  chosen: "Mean ratio, your $M$ and $r$",
  found: (f: Facts<"samples" | "density" | "lightness" | "patches">) =>
    `The best known routes, rebuilt under ${clusterings(f.samples)}; $16ε$ stands for $O(ε)$. The paper takes $M$ = ${n(f.density)} and $r$ = ${n(f.lightness)}${f.patches === 0 ? ", so generous that nothing is patched" : ""}.`,
  hint: "The map shows one rebuilding with your M and r.",
  note: "The paper says $1 + O(ε)$; the bound here is Lemma 3’s $1 + 16ε$, the only constant it gives. The walk to a portal is missing from its proof, but a short edge can respect the nets and still cross far from a portal, so the walk is counted.",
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
