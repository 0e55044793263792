// Printed pages as a vector PDF, with the letters that they use embedded. Loaded on demand.

import { GState, jsPDF } from "jspdf";
import { type Contour, type Drawing, HALO, type Item, type Path, rounded, type Text } from "./drawing.ts";
import bold from "./fonts/bold.ttf?inline";
import regular from "./fonts/regular.ttf?inline";
import { isInFonts } from "./measure.ts";

const FONTS = { regular: ["FigureSans", regular], bold: ["FigureSans-Bold", bold] } as const;

export function toPdf(pages: Drawing[]): Uint8Array<ArrayBuffer> {
  const pdf = new jsPDF({ unit: "pt", compress: true, putOnlyUsedFonts: true, floatPrecision: 3 });
  for (const [name, address] of Object.values(FONTS)) {
    pdf.addFileToVFS(name, address.slice(address.indexOf(",") + 1));
    pdf.addFont(name, name, "normal");
  }
  pdf.setProperties({ creator: "Portal Routes" });
  // With a fixed date and id, the same figure gives the same file, which suits make and version control.
  pdf.setCreationDate("D:20000101000000+00'00'").setFileId("0".repeat(32));
  // jsPDF starts with a page of its default size.
  pdf.deletePage(1);
  for (const page of pages) {
    const { width, height } = page;
    pdf.addPage([width, height], width > height ? "landscape" : "portrait");
    pdf.setLineCap("round").setLineJoin("round");
    if (page.background) pdf.setFillColor(page.background).rect(0, 0, width, height, "F");
    pdf.saveGraphicsState().rect(0, 0, width, page.pictureHeight, null).clip().discardPath();
    for (const item of page.picture) draw(pdf, item);
    pdf.restoreGraphicsState();
    for (const item of page.below) draw(pdf, item);
  }
  return new Uint8Array(pdf.output("arraybuffer"));
}

function draw(pdf: jsPDF, item: Item): void {
  const opacity = rounded(item.alpha);
  pdf.saveGraphicsState();
  if (opacity < 1) pdf.setGState(new GState({ opacity, "stroke-opacity": opacity }));
  if (item.kind === "text") write(pdf, item);
  else paint(pdf, item);
  pdf.restoreGraphicsState();
}

function write(pdf: jsPDF, { text, at, isLeft, size, isBold, fill, halo }: Text): void {
  const letters = [...text].map((character) => (isInFonts(character) ? character : "?")).join("");
  pdf.setFont(FONTS[isBold ? "bold" : "regular"][0]).setFontSize(rounded(size));
  const x = isLeft ? at[0] : at[0] - pdf.getTextWidth(letters) / 2;
  if (halo) {
    pdf.setDrawColor(halo).setLineWidth(HALO * size);
    pdf.text(letters, x, at[1], { renderingMode: "stroke" });
  }
  pdf.setTextColor(fill).text(letters, x, at[1], { renderingMode: "fill" });
}

function paint(pdf: jsPDF, { contours, fill, hasHoles, stroke, width, dash }: Path): void {
  if (fill) pdf.setFillColor(fill);
  if (stroke) pdf.setDrawColor(stroke).setLineWidth(width).setLineDashPattern(dash, 0);
  for (const contour of contours) trace(pdf, contour);
  if (!fill) pdf.stroke();
  else if (stroke) pdf[hasHoles ? "fillStrokeEvenOdd" : "fillStroke"]();
  else pdf[hasHoles ? "fillEvenOdd" : "fill"]();
}

function trace(pdf: jsPDF, contour: Contour): void {
  if ("centre" in contour) pdf.circle(...contour.centre, contour.radius, null);
  else {
    for (const [i, corner] of contour.corners.entries()) pdf[i === 0 ? "moveTo" : "lineTo"](...corner);
    if (contour.isClosed) pdf.close();
  }
}
