// A formula as plain text, with ^, _ and / for exponents, indices and fractions. It needs no DOM, so the command line
// can use it too.

import { mathMlOf } from "./formula.tsx";

/** The signs that go between the children of these MathML elements. */
const SIGNS: Record<string, string> = { msup: "^", msub: "_", msubsup: "_^", mfrac: "/" };
const ENTITIES: Record<string, string> = { amp: "&", lt: "<", gt: ">", quot: '"', "#x27": "'" };
/** MathML puts space around these signs by itself, so plain text must add it. */
const SPACED = /^[=≈≤≥<>∈⊆→]$/;

/** The source stays as it is until Temml has loaded, and if it is not TeX. */
export function plainFormula(source: string): string {
  const mathMl = mathMlOf(source);
  // MathML has an invisible sign for applying a function.
  return mathMl ? flattened(mathMl).replaceAll("\u2061", "") : source;
}

function flattened(mathMl: string): string {
  const open: string[][] = [[]];
  for (const [, closing, tag = "", empty, text] of mathMl.matchAll(/<(\/?)(\w+)[^>]*?(\/?)>|([^<]+)/g)) {
    if (text) open.at(-1)?.push(text.replace(/&(\w+|#x27);/g, (entity, name) => ENTITIES[name] ?? entity));
    else if (closing) {
      const parts = open.pop() ?? [];
      open.at(-1)?.push(joined(tag, parts));
    } else if (!empty) open.push([]);
  }
  return open.flat().join("");
}

function joined(tag: string, parts: string[]): string {
  const text = parts.join("");
  if (tag === "msqrt") return `√(${text})`;
  if (tag === "mo" && SPACED.test(text)) return ` ${text} `;
  const signs = SIGNS[tag];
  if (!signs) return text;
  const grouped = (part: string) => ([...part].length > 1 ? `(${part})` : part);
  return parts
    .map((part, i) => (i > 0 ? signs.charAt(i - 1) + grouped(part) : tag === "mfrac" ? grouped(part) : part))
    .join("");
}
