// The tip that says what a letter of a formula means.

import { useLayoutEffect, useRef } from "preact/hooks";
import { t } from "../text/index.ts";

const TIP_ID = "symbol-tip";
const GAP = 8;

const meaningOf = (symbol: string): string | undefined =>
  Object.entries(t.symbols).find(([known]) => known === symbol)?.[1];

export function markSymbols(math: Element): void {
  const seen = new Set<string>();
  for (const letter of math.querySelectorAll("mi")) {
    const symbol = letter.textContent.trim();
    if (!meaningOf(symbol)) continue;
    letter.setAttribute("data-symbol", symbol);
    // Each symbol of a formula is one stop for the Tab key.
    letter.setAttribute("tabindex", seen.has(symbol) ? "-1" : "0");
    seen.add(symbol);
  }
}

export function SymbolTip() {
  const ref = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    const tip = ref.current;
    if (!tip) return;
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
    const listening = new AbortController();
    const options = { signal: listening.signal, capture: true };
    addEventListener("pointerover", ({ target }) => show(target), options);
    addEventListener("focusin", ({ target }) => show(target), options);
    addEventListener("scroll", () => show(explaining === document.activeElement ? explaining : null), options);
    // Any key hides the tip. After Tab, the focus event shows the next symbol's tip.
    addEventListener("keydown", () => show(null), options);
    return () => listening.abort();
  }, []);
  return <div ref={ref} id={TIP_ID} class="symbol-tip" role="tooltip" hidden />;
}
