// A printed page as one TikZ picture, for \input. It needs no TikZ library, and its labels are in the document's font.

import type { XY } from "../../solver/run.ts";
import { type Contour, type Drawing, type Item, rounded } from "./drawing.ts";
import { TEX_DEFINITIONS, texOf } from "./tex-text.ts";

/** TeX reads a line at a time, into a buffer of limited size. */
const CORNERS_PER_LINE = 6;

export function toTikz(drawing: Drawing): string {
  const colours: string[] = [];
  const named = (colour: string): string => {
    if (!colours.includes(colour)) colours.push(colour);
    return `portal${colours.indexOf(colour)}`;
  };
  const rectangle = (height: number) => `(0,0) rectangle ${place([drawing.width, height])};`;
  const body = [
    `\\useasboundingbox ${rectangle(drawing.height)}`,
    ...(drawing.background ? [`\\fill[${named(drawing.background)}] ${rectangle(drawing.height)}`] : []),
    "\\begin{scope}",
    `\\clip ${rectangle(drawing.pictureHeight)}`,
    ...drawing.picture.map((item) => command(item, named)),
    "\\end{scope}",
    ...drawing.below.map((item) => command(item, named)),
  ].join("\n");
  const hasCyrillic = body.includes("\\portalcyrillic");
  return [
    "% A figure from Portal Routes. It needs \\usepackage{tikz}.",
    ...(hasCyrillic ? ["% Under pdfLaTeX its Cyrillic needs \\usepackage[T2A,T1]{fontenc}."] : []),
    "\\begin{tikzpicture}[x=1bp, y=-1bp, line cap=round, line join=round, inner sep=0pt]",
    ...(hasCyrillic || body.includes("\\portalletter") ? TEX_DEFINITIONS : []),
    ...colours.map((colour) => `\\definecolor{${named(colour)}}{HTML}{${colour.slice(1).toUpperCase()}}`),
    body,
    "\\end{tikzpicture}%\n",
  ].join("\n");
}

function command(item: Item, named: (colour: string) => string): string {
  const alpha = rounded(item.alpha);
  const options = (...all: (string | false | undefined)[]) => all.filter(Boolean).join(", ");
  if (item.kind === "path") {
    const { fill, stroke, dash } = item;
    const pattern = dash.map((length, i) => `${i % 2 ? "off" : "on"} ${rounded(length)}bp`).join(" ");
    const style = options(
      fill && `fill=${named(fill)}`,
      fill && item.hasHoles && "even odd rule",
      stroke && `draw=${named(stroke)}, line width=${rounded(item.width)}bp`,
      stroke && pattern && `dash pattern=${pattern}`,
      alpha < 1 && `opacity=${alpha}`,
    );
    return `\\path[${style}]\n  ${item.contours.map(operations).join("\n  ")};`;
  }
  const size = rounded(item.size);
  const style = options(
    `anchor=${item.isLeft ? "base west" : "base"}`,
    `text=${named(item.fill)}`,
    `font=\\fontsize{${size}}{${size}}\\selectfont${item.isBold ? "\\bfseries" : ""}`,
    // TeX cannot outline letters without a package, so a pale card takes the halo's place.
    item.halo && `fill=${named(item.halo)}, fill opacity=${rounded(0.8 * alpha)}, inner sep=0.5bp, rounded corners=1bp`,
    (item.halo || alpha < 1) && `text opacity=${alpha}`,
  );
  return `\\node[${style}] at ${place(item.at)} {${texOf(item.text)}};`;
}

function operations(contour: Contour): string {
  if ("centre" in contour) return `${place(contour.centre)} circle[radius=${rounded(contour.radius)}bp]`;
  const joint = (i: number) => (i === 0 ? "" : i % CORNERS_PER_LINE ? " -- " : "\n  -- ");
  return contour.corners.map((corner, i) => joint(i) + place(corner)).join("") + (contour.isClosed ? " -- cycle" : "");
}

const place = (at: XY): string => `(${at.map(rounded).join()})`;
