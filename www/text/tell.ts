// A step's heading and sentences, in any language. `extra` marks what the paper does not have.

import { asShown } from "./numbers.ts";

/** The numbers that a sentence needs, by name. */
export type Facts<Names extends string> = Record<Names, number>;

export const tell = (title: string, ...sentences: (string | false)[]) => ({
  title,
  body: sentences.filter(Boolean).join(" "),
});
export const extra = (title: string, ...sentences: string[]) => ({ ...tell(title, ...sentences), extra: true });

/** An end at the depot is null. */
export interface NamedSegment {
  ends: (string | null)[];
  load: number;
}

export interface Sum {
  rows: number[];
  edges: number[];
  total: number;
}

/** With many terms, the rows and the edges are each summed first. "≈" shows that the rounded terms do not add up. */
export function wordedSum({ rows, edges, total }: Sum, n: (value: number) => string): string {
  const add = (costs: number[]) => costs.reduce((sum, cost) => sum + cost, 0);
  const kinds = [rows, edges].filter((costs) => costs.length > 0);
  const terms = kinds.flat().length > 5 ? kinds.map(add) : kinds.flat();
  return `${terms.map(n).join(" + ") || 0} ${n(add(terms.map(asShown))) === n(total) ? "=" : "≈"} ${n(total)}`;
}

/** What is wrong with a deck, and where. `detail` is the limit, the choices or the parser's words. */
export interface DeckFault {
  problem:
    | "damaged"
    | "newer"
    | "tooLarge"
    | "field"
    | "choice"
    | "tooLong"
    | "noScene"
    | "foreignLink"
    | "encoding"
    | "syntax";
  slide: number | null;
  field: string;
  detail: string | number;
}
