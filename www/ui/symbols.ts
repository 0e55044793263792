// Formulas whose symbols explain themselves, when pointed at or focused.

import { t } from "../text/index.ts";
import { assign, h } from "./dom.ts";
import { formula } from "./formula.ts";

const TIP_ID = "symbol-tip";
const GAP = 8;

const meaningOf = (symbol: string): string | undefined =>
  Object.entries(t.symbols).find(([known]) => known === symbol)?.[1];

export function explained(source: string): MathMLElement {
  const math = formula(source);
  const seen = new Set<string>();
  for (const letter of math.querySelectorAll("mi")) {
    const symbol = letter.textContent.trim();
    // Each symbol of a formula is one stop for the Tab key.
    if (meaningOf(symbol)) assign(letter, { "data-symbol": symbol, tabindex: seen.has(symbol) ? -1 : 0 });
    seen.add(symbol);
  }
  return math;
}

export function explainSymbols(): void {
  const tip = h("div", { id: TIP_ID, class: "symbol-tip", role: "tooltip", hidden: true });
  document.querySelector("main")?.append(tip);
  let explaining: Element | null = null;

  const show = (target: EventTarget | null): void => {
    if (target === tip) return;
    explaining?.removeAttribute("aria-describedby");
    explaining = target instanceof Element ? target.closest("[data-symbol]") : null;
    tip.hidden = !explaining;
    if (!explaining) return;
    explaining.setAttribute("aria-describedby", TIP_ID);
    tip.textContent = meaningOf(explaining.getAttribute("data-symbol") ?? "") ?? "";
    const { left, width, top, bottom } = explaining.getBoundingClientRect();
    const x = Math.min(left + (width - tip.offsetWidth) / 2, innerWidth - tip.offsetWidth - GAP);
    const y = top > tip.offsetHeight + 2 * GAP ? top - tip.offsetHeight - GAP : bottom + GAP;
    tip.style.translate = `${Math.round(Math.max(GAP, x))}px ${Math.round(y)}px`;
  };
  addEventListener("pointerover", ({ target }) => show(target));
  addEventListener("focusin", ({ target }) => show(target));
  addEventListener("scroll", () => show(explaining === document.activeElement ? explaining : null), true);
  // Any key moves on, or asks for the tip to go; Tab brings the next symbol's.
  addEventListener("keydown", () => show(null));
}
