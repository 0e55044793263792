// A measured value beside its bound.

import type { Check } from "../../pkg/portal_routes.js";
import { edit } from "../state/editing.ts";
import { state } from "../state/store.ts";
import { t } from "../text/index.ts";
import { type Child, h } from "../ui/dom.ts";
import { prose } from "../ui/prose.ts";
import type { Contrast, Gauge } from "./experiment.ts";
import { meetingConditions } from "./moving.ts";
import { words } from "./text/index.ts";

export function gauge(own: Gauge | Contrast): HTMLElement {
  const heading = (verdict: Child) => h("h3", {}, h("span", {}, prose(own.label)), verdict);
  const values = (measured: string, bound: string, [first, second] = [words.measured, words.bound]) =>
    h(
      "p",
      { class: "values" },
      h("span", {}, h("b", { class: "measured" }, measured), ` ${first}`),
      h("span", {}, `${second} `, h("b", { class: "bound" }, bound)),
    );
  if (!("check" in own)) return h("div", { class: "gauge" }, heading(null), values(own.measured, own.bound, own.names));

  const { check, floor = 0, format = t.number } = own;
  const filled = check.measured > floor ? Math.min(1, (check.measured - floor) / (check.bound - floor)) : 0;
  return h(
    "div",
    { class: "gauge", "data-verdict": check.verdict },
    heading(h("span", { class: "badge" }, words.verdicts[check.verdict])),
    h("i", { style: `--filled:${filled}` }),
    values(format(check.measured), format(check.bound)),
    check.unmet.length > 0 && unmet(check),
  );
}

function unmet({ unmet }: Check): HTMLElement {
  const meet = () => edit(meetingConditions(state.scene));
  const settable = unmet.includes("epsilon") || unmet.includes("scale");
  return h(
    "p",
    { class: "aside" },
    prose(words.unmet(unmet.map((assumption) => words.assumptions[assumption]))),
    settable && [" ", h("button", { type: "button", class: "link", onclick: meet }, words.meetConditions)],
  );
}
