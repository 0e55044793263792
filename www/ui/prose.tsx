// Captions: *emphasis*, **strong emphasis** and $formulas$. They come from strangers' links, so all else stays text.

import type { ComponentChildren } from "preact";
import { Formula, mathOf } from "./formula.tsx";

const MARKUP = new RegExp(
  [
    /\\(?<escaped>[$*])/,
    /\$\$(?<displayed>[^$]+)\$\$/,
    // A formula takes along the sign or value after it, which must stay on its line. "$5 or $6" is no formula.
    /\$(?<formula>[^\s$](?:[^$\n]*[^\s$])?)\$(?!\d)(?<after>(?:[-,.:;][^\s$*]*| [=≈] [^\s$*]+)?)/,
    /\*\*(?<strong>\S(?:.*?\S)??)\*\*/,
    /(?<![\p{L}\p{N}])\*(?<emphasis>[^\s*](?:[^*\n]*[^\s*])?)\*/u,
  ]
    .map(({ source }) => source)
    .join("|"),
  "gu",
);

export function prose(text: string): ComponentChildren[] {
  const parts: ComponentChildren[] = [];
  let done = 0;
  for (const match of text.matchAll(MARKUP)) {
    parts.push(text.slice(done, match.index), marked(match.groups ?? {}));
    done = match.index + match[0].length;
  }
  return [...parts, text.slice(done)];
}

function marked({ escaped, displayed, formula, after, strong, emphasis = "" }: Record<string, string>) {
  if (escaped) return escaped;
  if (displayed) return <Formula source={displayed} isDisplayed />;
  if (!formula) return strong ? <strong>{prose(strong)}</strong> : <em>{prose(emphasis)}</em>;
  return (
    <span class="unbroken">
      <Formula source={formula} />
      {after}
    </span>
  );
}

/** For a place that takes no markup. */
export const plain = (text: string): string => plainWith(plainFormula, text);

export const plainWith = (spell: (formula: string) => string, text: string): string =>
  text.replace(MARKUP, (...match) => {
    const { escaped, displayed, formula = displayed, after = "", strong, emphasis } = match.at(-1);
    return escaped ?? (formula ? spell(formula) + after : plainWith(spell, strong ?? emphasis));
  });

/** Exponents, indices and fractions keep their signs. */
function plainFormula(source: string): string {
  const math = mathOf(source);
  if (!math) return source;
  for (const [tag, signs] of Object.entries({ msup: "^", msub: "_", msubsup: "_^", mfrac: "/" })) {
    for (const { children } of math.querySelectorAll(tag)) {
      for (const [index, part] of [...children].slice(1).entries()) {
        const isLong = part.textContent.length > 1;
        part.before(`${signs[index]}${isLong ? "(" : ""}`);
        part.after(isLong ? ")" : "");
      }
    }
  }
  for (const root of math.querySelectorAll("msqrt")) root.replaceChildren("√(", ...root.childNodes, ")");
  // MathML has an invisible sign for applying a function.
  return math.textContent.replaceAll("\u2061", "");
}
