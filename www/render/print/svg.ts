// A printed page as SVG 1.1, with its size in millimetres.

import { attributes, escaped } from "../svg.ts";
import { type Contour, type Drawing, HALO, type Item, POINTS_PER_MM, rounded } from "./drawing.ts";

/** These fonts are no wider than those with which the labels were measured. */
const FONT = '"DejaVu Sans Condensed", Helvetica, Arial, "Liberation Sans", sans-serif';

export function drawingToSvg(drawing: Drawing): string {
  const width = rounded(drawing.width);
  const height = rounded(drawing.height);
  const root = attributes({
    xmlns: "http://www.w3.org/2000/svg",
    width: `${rounded(drawing.width / POINTS_PER_MM)}mm`,
    height: `${rounded(drawing.height / POINTS_PER_MM)}mm`,
    viewBox: `0 0 ${width} ${height}`,
    "stroke-linecap": "round",
    "stroke-linejoin": "round",
    "font-family": FONT,
  });
  // Figures that are pasted into one web page share their ids, so equal ids must mean clips of equal size.
  const id = `frame-${Math.round(width)}-${Math.round(drawing.pictureHeight)}`;
  return [
    `<svg ${root}>`,
    `<title>${escaped(drawing.title)}</title>`,
    ...(drawing.background ? [`<rect ${attributes({ width, height, fill: drawing.background })}/>`] : []),
    `<clipPath id="${id}"><rect ${attributes({ width, height: rounded(drawing.pictureHeight) })}/></clipPath>`,
    `<g clip-path="url(#${id})">`,
    ...drawing.picture.flatMap(elements),
    "</g>",
    ...drawing.below.flatMap(elements),
    "</svg>\n",
  ].join("\n");
}

function elements(item: Item): string[] {
  const opacity = item.alpha < 1 ? rounded(item.alpha) : undefined;
  if (item.kind === "path") {
    const stroke = item.stroke && {
      stroke: item.stroke,
      "stroke-width": rounded(item.width),
      "stroke-dasharray": item.dash.map(rounded).join(" ") || undefined,
    };
    const fill = { fill: item.fill ?? "none", "fill-rule": item.hasHoles ? "evenodd" : undefined };
    return [`<path ${attributes({ d: item.contours.map(pathData).join(""), ...fill, opacity, ...stroke })}/>`];
  }
  const type = {
    x: rounded(item.at[0]),
    y: rounded(item.at[1]),
    "font-size": rounded(item.size),
    "font-weight": item.isBold ? "bold" : undefined,
    "text-anchor": item.isLeft ? undefined : "middle",
    opacity,
  };
  const halo = item.halo ? [{ fill: "none", stroke: item.halo, "stroke-width": rounded(HALO * item.size) }] : [];
  return [...halo, { fill: item.fill }].map(
    (paint) => `<text ${attributes({ ...type, ...paint })}>${escaped(item.text)}</text>`,
  );
}

function pathData(contour: Contour): string {
  if ("corners" in contour)
    return `M${contour.corners.map((corner) => corner.map(rounded).join(" ")).join("L")}${contour.isClosed ? "Z" : ""}`;
  const [x, y] = contour.centre;
  const radius = rounded(contour.radius);
  const half = (across: number) => `a${radius} ${radius} 0 0 1 ${across} 0`;
  return `M${rounded(x + radius)} ${rounded(y)}${half(-2 * radius)}${half(2 * radius)}Z`;
}
