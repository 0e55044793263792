// Printed pages as files.

import type { Drawing } from "../render/print/drawing.ts";
import { isInFonts } from "../render/print/measure.ts";
import { drawingToSvg } from "../render/print/svg.ts";
import { isInTex } from "../render/print/tex-text.ts";
import { toTikz } from "../render/print/tikz.ts";
import { item } from "../solver/run.ts";
import { fetched } from "../text/failure.ts";

export const MEDIA_TYPES = { svg: "image/svg+xml", pdf: "application/pdf", tex: "application/x-tex" };
export type Format = keyof typeof MEDIA_TYPES;

/** Only a PDF holds more than the first page. */
export async function fileOf(pages: Drawing[], format: Format): Promise<string | Uint8Array<ArrayBuffer>> {
  if (format === "pdf") return (await fetched(import("../render/print/pdf.ts"))).toPdf(pages);
  return (format === "svg" ? drawingToSvg : toTikz)(item(pages, 0));
}

/** The characters that come out as question marks: in a PDF, or in TikZ under pdfLaTeX. */
export function missingLetters(pages: Drawing[], format: Format): string[] {
  if (format === "svg") return [];
  const items = pages.flatMap(({ picture, below }) => [...picture, ...below]);
  const used = new Set(items.flatMap((each) => (each.kind === "text" ? [...each.text] : [])));
  return [...used].filter((character) => !(format === "pdf" ? isInFonts : isInTex)(character));
}
