// Turns a figure's shapes into a printed page, on which nothing is too small or too thin and no labels overlap.

import type { XY } from "../../solver/run.ts";
import { type Camera, toPixels } from "../camera.ts";
import { swatchShapes } from "../legend.ts";
import { type Label, placeLabel } from "../outline.ts";
import type { Shape } from "../shapes.ts";
import type { Standalone } from "../standalone.ts";
import { contoursOf, magnified } from "./contours.ts";
import type { Drawing, Item, Path, Text } from "./drawing.ts";
import { darkened, isGrey, patterned } from "./grey.ts";
import { LEADING, placeLabels } from "./labels.ts";
import { linesOf, printable, widthOf } from "./measure.ts";

/** The size of a usual label in a figure's own pixels. In print it has the chosen type size. */
export const USUAL_LABEL = 12;
/** Ratios to the chosen type size: 8 pt gives labels from 7 to 9 pt. */
const SMALLEST_TYPE = 7 / 8;
const LARGEST_TYPE = 9 / 8;
/** In points. Thinner lines break up in print. */
const THINNEST_LINE = 0.3;
/** What is fainter than this leaves no trace on paper. */
const LEAST_ALPHA = 0.02;

/** `width` and `type` are in points. */
export function typeset(figure: Standalone, width: number, type: number): Drawing {
  const camera = magnified(figure.camera, width / figure.camera.width);
  const shapes = figure.shapes.filter((shape) => (shape.alpha ?? 1) >= LEAST_ALPHA);
  const inGrey = isGrey(figure.palette);
  const drawn = shapes.map((shape) => (shape.kind === "label" ? [] : pathsOf(shape, camera, inGrey)));
  const marks = drawn
    .flatMap((paths, i) => (shapes[i]?.kind === "marks" ? paths : []))
    .flatMap((path) => path.contours);
  const labels = shapes
    .filter(
      (shape, i): shape is Label =>
        shape.kind === "label" && isSeen(shape, camera, shapes.slice(i), figure.palette.paper),
    )
    .map((label) => textOf(label, camera, type))
    .filter(({ text }) => text !== "");
  const placed = placeLabels(labels, marks, width, camera.height);
  const picture: Item[] = [...drawn.flat(), ...labels.flatMap((label) => placed.get(label) ?? [])];
  const below = legendAndCaption(figure, camera, type);
  return {
    title: printable(figure.title),
    width,
    height: below.bottom,
    background: figure.background,
    pictureHeight: camera.height,
    picture: inGrey ? picture.map(darkened) : picture,
    below: inGrey ? below.items.map(darkened) : below.items,
    leftOut: labels.filter((label) => placed.get(label)?.length === 0).map(({ text }) => text),
  };
}

function pathsOf(shape: Exclude<Shape, Label>, camera: Camera, inGrey: boolean): Path[] {
  const path: Path = {
    kind: "path",
    contours: contoursOf(shape, camera),
    fill: shape.fill,
    hasHoles: shape.kind === "area",
    stroke: shape.stroke,
    width: Math.max(THINNEST_LINE, (shape.width ?? 1) * camera.weight),
    dash: shape.dash?.map((length) => length * camera.weight) ?? [],
    alpha: shape.alpha ?? 1,
  };
  return (inGrey ? patterned(path, shape.kind === "lines") : [path]).filter(
    ({ contours, fill, stroke }) => contours.length > 0 && (fill || stroke),
  );
}

/** Whether the label's anchor is inside the picture, and not covered by the background of a later chart. */
function isSeen(label: Label, camera: Camera, later: Shape[], paper: string): boolean {
  const [x, y] = toPixels(camera, label.at);
  if (x < 0 || y < 0 || x > camera.width || y > camera.height) return false;
  const spans = (ring: XY[], axis: 0 | 1) =>
    ring.some((corner) => corner[axis] <= label.at[axis]) && ring.some((corner) => corner[axis] >= label.at[axis]);
  return !later.some(
    (shape) =>
      shape.kind === "area" &&
      shape.fill === paper &&
      shape.alpha === undefined &&
      shape.rings.some((ring) => spans(ring, 0) && spans(ring, 1)),
  );
}

function textOf(label: Label, camera: Camera, type: number): Text {
  const wanted = (label.size ?? USUAL_LABEL) * camera.weight;
  const size = Math.min(Math.max(wanted, type * SMALLEST_TYPE), type * LARGEST_TYPE);
  const { x, y } = placeLabel({ ...label, size: size / camera.weight, staysInView: false }, camera);
  return {
    kind: "text",
    text: printable(label.text),
    at: [x, y],
    isLeft: label.isLeft ?? false,
    size,
    isBold: label.bold ?? false,
    fill: label.fill ?? "#000000",
    halo: label.stroke,
    alpha: label.alpha ?? 1,
  };
}

function legendAndCaption({ legend, caption, palette }: Standalone, { width, height }: Camera, type: number) {
  const items: Item[] = [];
  const line = type * LEADING;
  const margin = type / 4;
  /** Returns the baseline of the last line. */
  function write(words: string, left: number, baseline: number, fill: string, isBold = false): number {
    const lines = linesOf(printable(words), type, isBold, width - margin - left);
    for (const [row, text] of lines.entries())
      items.push({
        kind: "text",
        text,
        at: [left, baseline + row * line],
        isLeft: true,
        size: type,
        isBold,
        fill,
        alpha: 1,
      });
    return baseline + (lines.length - 1) * line;
  }

  const unit = type / USUAL_LABEL;
  const indent = 23 * unit;
  let x = Infinity;
  let y = height;
  for (const entry of legend) {
    const length = indent + widthOf(entry[2], type);
    if (x + length > width - margin) {
      x = margin;
      y += line * 1.25;
    }
    const origin: XY = [x + 10 * unit, y - 0.33 * type];
    const camera: Camera = { width, height: Infinity, scale: unit, weight: unit, origin, centre: [0, 0] };
    for (const shape of swatchShapes(entry, [0, 0]))
      if (shape.kind !== "label") items.push(...pathsOf(shape, camera, isGrey(palette)));
    y = write(entry[2], x + indent, y, palette.muted);
    x += length + type;
  }
  for (const [index, paragraph] of caption.entries())
    y = write(paragraph, margin, y + line * (index === 0 ? 1.5 : 1), palette.ink, index === 0);
  return { items, bottom: y === height ? y : y + type / 2 };
}
