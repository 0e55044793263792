// The cost after each stage, and how far from optimal the last can be. Always in view.

import type { Solution } from "../../../pkg/portal_routes.js";
import { traitsOf } from "../../solver/catalogue.ts";
import { state, status } from "../../state/store.ts";
import { t } from "../../text/index.ts";
import { bound, h, liveText, region } from "../dom.ts";

const STAGES = ["throughPortals", "lifted", "rerun", "polished"] as const;

/** With its unit, where it has one. */
export function worded(cost: number): string {
  return traitsOf(state.scene.problem.metric).placement === "globe" ? t.panel.kilometres(cost) : t.number(cost);
}

function quality({ optimal, cost, lowerBound }: Solution): string {
  if (status() === "solving") return t.panel.improving;
  if (optimal) return t.panel.optimal;
  return lowerBound > 0 ? t.panel.gap(cost / lowerBound - 1) : "";
}

export function costs(): HTMLElement {
  const solution = () => state.run?.solution;
  const shown = (value: number | null | undefined, word = t.number) =>
    value === null || value === undefined ? "–" : word(value);
  const total = liveText(h("b", { "data-testid": "cost" }), () => shown(solution()?.cost, worded));
  bound(total, () => ({ "data-value": solution()?.cost }));
  const verdict = () => {
    const known = solution();
    return known ? quality(known) : "";
  };
  const stages = region(
    bound(h("dl"), () => ({ title: t.panel.aboutCosts })),
    () => STAGES.map((stage) => solution()?.costs[stage]),
    () =>
      STAGES.map((stage) =>
        h("div", {}, h("dt", {}, t.panel.costs[stage]), h("dd", {}, shown(solution()?.costs[stage]))),
      ),
  );
  const headline = h(
    "p",
    {},
    liveText(h("span"), () => t.panel.finalCost),
    total,
    liveText(h("span", { class: "quality" }), verdict),
  );
  return h("div", { class: "costs" }, headline, stages);
}
