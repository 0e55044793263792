// How much room a text takes in print.

import metrics from "./fonts/metrics.json";

const widthsOf = (hundredths: string): Map<string, number> =>
  new Map(hundredths.split(" ").map((width, i) => [metrics.characters.charAt(i), Number(width) / 100]));

const WIDTHS = { regular: widthsOf(metrics.regular), bold: widthsOf(metrics.bold) };

/** The widths are those of the PDF's fonts. An SVG or a TeX document sets the text in others, which may be wider. */
const SLACK = 1.05;

export const isInFonts = (character: string): boolean => WIDTHS.regular.has(character);

export function widthOf(text: string, size: number, isBold = false): number {
  const widths = WIDTHS[isBold ? "bold" : "regular"];
  // Most of what the fonts lack is East Asian, and square.
  return [...text].reduce((sum, character) => sum + (widths.get(character) ?? 1), 0) * size * SLACK;
}

/** Breaks a text into lines no wider than `room`. A word that is wider by itself is broken too. */
export function linesOf(text: string, size: number, isBold: boolean, room: number): string[] {
  const fits = (line: string) => widthOf(line, size, isBold) <= room;
  const lines: string[] = [];
  const add = (part: string, joint: string | null): void => {
    const last = lines.at(-1);
    if (last !== undefined && joint !== null && fits(last + joint + part))
      lines[lines.length - 1] = last + joint + part;
    else lines.push(part);
  };
  for (const word of text.split(" ").filter(Boolean)) {
    if (fits(word)) add(word, " ");
    else for (const [i, character] of [...word].entries()) add(character, i === 0 ? null : "");
  }
  return lines;
}

/** One line of characters that every format can hold. */
export const printable = (text: string): string =>
  text
    .normalize("NFC")
    .replace(/[\p{Cc}\p{Cs}\p{Zl}\p{Zp}\ufffe\uffff]/gu, " ")
    .replace(/\p{Cf}/gu, "")
    .trim();
