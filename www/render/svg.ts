// Shapes as plain SVG 1.1: paths and text with attributes only, which slides and LaTeX converters all read.

import type { Camera } from "./camera.ts";
import { FONT, outline, type Pen, placeLabel } from "./outline.ts";
import type { Shape } from "./shapes.ts";
import { MARGIN, type Standalone, surround } from "./standalone.ts";

export function toSvg(figure: Standalone): string {
  const { shapes, camera, background, title } = figure;
  const around = surround(figure);
  const [width, height] = [short(around.camera.width), short(around.camera.height)];
  const frame = { width: short(camera.width), height: short(camera.height) };
  const root = attributes({
    xmlns: "http://www.w3.org/2000/svg",
    width,
    height,
    viewBox: `0 0 ${width} ${height}`,
    "stroke-linecap": "round",
    "stroke-linejoin": "round",
    "font-family": FONT,
    "text-anchor": "middle",
  });
  return [
    `<svg ${root}>`,
    `<title>${escaped(title)}</title>`,
    ...(background ? [`<rect ${attributes({ width, height, fill: background })}/>`] : []),
    `<clipPath id="frame"><rect ${attributes(frame)}/></clipPath>`,
    `<g transform="translate(${MARGIN} ${MARGIN})" clip-path="url(#frame)">`,
    ...shapes.flatMap((shape) => svgElements(shape, camera)).map(written),
    "</g>",
    ...around.shapes.flatMap((shape) => svgElements(shape, around.camera)).map(written),
    "</svg>\n",
  ].join("\n");
}

interface SvgElement {
  tag: "path" | "text";
  attributes: Attributes;
  text?: string;
}

const written = ({ tag, text, ...element }: SvgElement): string =>
  `<${tag} ${attributes(element.attributes)}${text === undefined ? "/>" : `>${escaped(text)}</${tag}>`}`;

export function svgElements(shape: Shape, camera: Camera): SvgElement[] {
  const opacity = shape.alpha === undefined ? undefined : short(shape.alpha);
  const stroke = shape.stroke && {
    stroke: shape.stroke,
    "stroke-width": short((shape.width ?? 1) * camera.weight),
    "stroke-dasharray": shape.dash?.map((length) => short(length * camera.weight)).join(" "),
  };
  if (shape.kind === "label") {
    const { x, y, size, fontWeight } = placeLabel(shape, camera);
    const place = { x: short(x), y: short(y), "font-size": short(size), "font-weight": fontWeight > 500 ? 700 : 500 };
    const text = (paint: Attributes): SvgElement => ({
      tag: "text",
      attributes: { ...place, "text-anchor": shape.isLeft ? "start" : undefined, opacity, ...paint },
      text: shape.text,
    });
    return [...(stroke ? [text({ fill: "none", ...stroke })] : []), text({ fill: shape.fill })];
  }
  const commands: string[] = [];
  outline(shape, camera, recorder(commands));
  if (commands.length === 0) return [];
  const rule = shape.kind === "area" ? "evenodd" : undefined;
  const paint = { fill: shape.fill ?? "none", "fill-rule": rule, opacity, ...stroke };
  return [{ tag: "path", attributes: { d: commands.join(""), ...paint } }];
}

function recorder(commands: string[]): Pen {
  return {
    moveTo: (x, y) => commands.push(`M${short(x)} ${short(y)}`),
    lineTo: (x, y) => commands.push(`L${short(x)} ${short(y)}`),
    closePath: () => commands.length > 0 && commands.push("Z"),
    arc(x, y, radius, from, to) {
      // In two halves, since one SVG arc cannot be a whole circle.
      for (const angle of [(from + to) / 2, to]) {
        const end = `${short(x + radius * Math.cos(angle))} ${short(y + radius * Math.sin(angle))}`;
        commands.push(`A${short(radius)} ${short(radius)} 0 0 1 ${end}`);
      }
    },
  };
}

type Attributes = Record<string, string | number | undefined>;

const short = (value: number): number => Math.round(value * 100) / 100;

export const attributes = (values: Attributes): string =>
  Object.entries(values)
    .flatMap(([name, value]) => (value === undefined ? [] : `${name}="${escaped(String(value))}"`))
    .join(" ");

/** XML cannot hold control characters or half a surrogate pair, even escaped. */
export const escaped = (text: string): string =>
  text.replace(/[\p{Cc}\p{Cs}\ufffe\uffff]/gu, " ").replace(/[<>&"]/g, (sign) => `&#${sign.charCodeAt(0)};`);
