// Captions: *emphasis*, **strong emphasis** and $formulas$. They come from strangers' links, so all else stays text.

import { type Child, h } from "./dom.ts";
import { explained } from "./symbols.ts";

/** A formula takes along the sign or value after it, which must stay on its line. "$5 or $6" is no formula. */
const MARKUP =
  /\\([$*])|\$([^\s$](?:[^$\n]*[^\s$])?)\$(?!\d)((?:[-,.:;][^\s$*]*| [=≈] [^\s$*]+)?)|\*\*(\S(?:.*?\S)??)\*\*|(?<![\p{L}\p{N}])\*([^\s*](?:[^*\n]*[^\s*])?)\*/gu;

export function prose(text: string): Child[] {
  const parts: Child[] = [];
  let done = 0;
  for (const match of text.matchAll(MARKUP)) {
    const [whole, escaped, formula, after, strong, emphasis = ""] = match;
    const marked = formula
      ? h("span", { class: "unbroken" }, explained(formula), after)
      : h(strong ? "strong" : "em", {}, prose(strong ?? emphasis));
    parts.push(text.slice(done, match.index), escaped ?? marked);
    done = match.index + whole.length;
  }
  return [...parts, text.slice(done)];
}

/** For a place that takes no markup. Exponents and indices keep their signs. */
export function plain(text: string): string {
  const marked = h("p", {}, prose(text));
  for (const [tag, sign] of Object.entries({ msup: "^", msub: "_", mfrac: "/" })) {
    for (const { lastChild: part } of marked.querySelectorAll(tag)) {
      const isLong = (part?.textContent?.length ?? 0) > 1;
      part?.before(isLong ? `${sign}(` : sign);
      part?.after(isLong ? ")" : "");
    }
  }
  return marked.textContent;
}
