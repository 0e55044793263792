// A measured value beside its bound, and the key to a picture.

import type { Check } from "../../pkg/portal_routes.js";
import { edit } from "../state/editing.ts";
import { withSettings } from "../state/scene.ts";
import { state } from "../state/store.ts";
import { t } from "../text/index.ts";
import { type Child, h } from "../ui/dom.ts";
import type { Contrast, Gauge, Report } from "./experiment.ts";
import { prose } from "./symbols.ts";
import { words } from "./text/index.ts";

export function gauge(own: Gauge | Contrast): HTMLElement {
  const heading = (verdict: Child) => h("h3", {}, h("span", {}, prose(own.label)), verdict);
  const values = (measured: string, bound: string) =>
    h(
      "p",
      { class: "values" },
      h("span", {}, h("b", { class: "measured" }, measured), ` ${words.measured}`),
      h("span", {}, `${words.bound} `, h("b", { class: "bound" }, bound)),
    );
  if (!("check" in own)) return h("div", { class: "gauge" }, heading(null), values(own.measured, own.bound));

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
  const meet = (): void => {
    const { epsilon, scale } = state.scene.parameters;
    edit(withSettings(state.scene, { epsilon: epsilon < 1 / 8 ? epsilon : 0.1, scale: Math.max(6, scale) }));
  };
  const settable = unmet.includes("epsilon") || unmet.includes("scale");
  return h(
    "p",
    { class: "aside" },
    prose(words.unmet(unmet.map((assumption) => words.assumptions[assumption]))),
    settable && [" ", h("button", { type: "button", class: "link", onclick: meet }, words.meetConditions)],
  );
}

export const legend = (entries: Report["legend"]): HTMLElement =>
  h(
    "ul",
    { class: "legend" },
    entries.map(([swatch, colour, label]) =>
      h("li", {}, h("i", { "data-swatch": swatch, style: `color:${colour}` }), label),
    ),
  );
