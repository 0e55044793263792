// The chapter's formula and pseudocode.

import { currentMoment } from "../../state/picture.ts";
import { state } from "../../state/store.ts";
import { t } from "../../text/index.ts";
import { bound, h, region } from "../dom.ts";
import { explained } from "../symbols.ts";

export function method(): HTMLElement {
  const line = (text: string, index: number) =>
    bound(h("li", { style: `--indent:${text.search(/\S/)}` }, text.trim()), () => ({
      "aria-current": currentMoment()?.step.line === index || null,
    }));
  return region(
    h("div", { class: "method" }),
    () => [state.position.chapter],
    () => {
      const { chapter } = state.position;
      return [
        h("p", { class: "formula" }, explained(t.formulas[chapter])),
        h("ol", { class: "code", "aria-label": t.panel.pseudocode }, t.code[chapter].map(line)),
      ];
    },
  );
}
