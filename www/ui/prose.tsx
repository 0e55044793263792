// biome-ignore-all lint/a11y: a table inside a paragraph has to be made of spans with roles
// The markup of captions: *emphasis*, **strong emphasis**, $formulas$ and tables. Captions may come from untrusted
// links, so everything else stays plain text.

import type { ComponentChildren } from "preact";
import { Formula, loadFormulas } from "./formula.tsx";
import { plainFormula } from "./plain-formula.ts";

const MARKUP = new RegExp(
  [
    // Two or more lines like "| a | b |". The spaces tell them from a formula's bars.
    /(?<table>^(?:\| .* \|(?:\n|$)){2,})/,
    /\\(?<escaped>[$*])/,
    /\$\$(?<displayed>[^$]+)\$\$/,
    // A formula takes along the sign or value after it, which must stay on its line. "$5 or $6" is no formula.
    /\$(?<formula>[^\s$](?:[^$\n]*[^\s$])?)\$(?!\d)(?<after>(?:[-,.:;][^\s$*]*| [=≈] [^\s$*]+)?)/,
    /\*\*(?<strong>\S(?:.*?\S)??)\*\*/,
    /(?<![\p{L}\p{N}])\*(?<emphasis>[^\s*](?:[^*\n]*[^\s*])?)\*/u,
  ]
    .map(({ source }) => source)
    .join("|"),
  "gmu",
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

function marked({ table, escaped, displayed, formula, after, strong, emphasis = "" }: Record<string, string>) {
  if (table) return <Table rows={cellsOf(table)} />;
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

const cellsOf = (table: string): string[][] =>
  table
    .trim()
    .split("\n")
    .map((line) => line.slice(2, -2).split(" | "));

/** The table is made of spans, because a paragraph may not contain a real one. The first row is the heading. */
const Table = ({ rows }: { rows: string[][] }) => (
  <span class="small-table" role="table">
    {rows.map((cells, row) => (
      <span role="row">
        {cells.map((cell) => (
          <span role={row === 0 ? "columnheader" : "cell"}>{prose(cell)}</span>
        ))}
      </span>
    ))}
  </span>
);

/** The text without its markup. */
export const plain = (text: string): string =>
  text.replace(MARKUP, (...match) => {
    const { table, escaped, displayed, formula = displayed, after = "", strong, emphasis } = match.at(-1);
    if (table)
      return cellsOf(table)
        .map((cells) => `${plain(cells.join("; "))}. `)
        .join("");
    return escaped ?? (formula ? plainFormula(formula) + after : plain(strong ?? emphasis));
  });

/** The same for several texts, after fetching Temml if they need it. */
export async function withoutMarkup(texts: string[]): Promise<string[]> {
  if (texts.some((text) => text.includes("$"))) await loadFormulas();
  return texts.map(plain);
}
