// Names and demands beside their points, each where it covers nothing else.

import { type Shape, textWidth } from "../../render/shapes.ts";
import { item, type XY } from "../../solver/run.ts";
import { t } from "../../text/index.ts";
import type { Context } from "./context.ts";
import { demandSizes, LABEL_LIMIT, label } from "./routes.ts";

const HALF_HEIGHT = 7;
const DEPOT_SIZE = 11;
const LONGEST_NAME = 24;

/** Directions from a point to its label, with y down: below, above, right, left, and the corners. */
const SIDES: XY[] = [
  [0, 1],
  [0, -1],
  [1, 0],
  [-1, 0],
  [1, 1],
  [-1, 1],
  [1, -1],
  [-1, -1],
];

/** An occupied box: its centre in the scene, and half its width and height in pixels. */
export type Taken = [at: XY, half: XY];

interface Captioning {
  /** The points whose demand is shown otherwise. */
  isExplained?(point: number): boolean;
  /** If given, only these stops and the depot get captions. A stop's caption starts with its number on the route. */
  stops?: number[];
  taken?: Taken[];
}

/** Shows demands unless they are all 1, and names if a file gave them. A label with no room is left out. */
export function captions(context: Context, { isExplained, stops, taken = [] }: Captioning = {}): Shape[] {
  const { demands, labels, singleRoute } = context.problem;
  const shown = stops ? [0, ...stops] : [...context.points.keys()];
  if (shown.length > LABEL_LIMIT) return [];
  const zoom = context.scale / context.weight;
  const inPixels = ([[x, y], half]: Taken, [dx, dy]: XY = [0, 0]): Taken => [[x * zoom + dx, dy - y * zoom], half];
  const sizes = demandSizes(context).with(0, DEPOT_SIZE);
  const boxes = [
    ...taken,
    ...shown.map((point): Taken => [item(context.points, point), [item(sizes, point), item(sizes, point)]]),
  ].map((each) => inPixels(each));
  const isFree = ([[x, y], [w, h]]: Taken) =>
    boxes.every(([[u, v], [a, b]]) => Math.abs(x - u) >= w + a || Math.abs(y - v) >= h + b);

  function place(point: number, text: string, sides: XY[]): Shape[] {
    // The estimate of a text's width is too low for wide fonts.
    const [at, half]: Taken = [item(context.points, point), [0.58 * textWidth(text, 11.5) + 1, HALF_HEIGHT]];
    const gap = item(sizes, point) + 1.5;
    const offset = sides
      .map(([x, y]): XY => [x * (half[0] + gap), y * (half[1] + gap)])
      .find((each) => isFree(inPixels([at, half], each)));
    if (!text || !offset) return [];
    boxes.push(inPixels([at, half], offset));
    return [label(context, at, text, offset)];
  }

  const names = shown.flatMap((point, order) => {
    const name = labels[point] ?? "";
    const short = name.length > LONGEST_NAME ? `${name.slice(0, LONGEST_NAME - 1)}…` : name;
    return place(point, stops && order > 0 ? `${order}. ${short}`.trim() : short, SIDES);
  });
  const isWeighted = !stops && !singleRoute && demands.some((demand, point) => point > 0 && demand !== 1);
  const weighted = shown.filter((point) => isWeighted && point > 0 && !isExplained?.(point));
  return [
    ...names,
    ...weighted.flatMap((point) => place(point, t.number(demands[point] ?? 0), [...SIDES.slice(1), [0, 1]])),
  ];
}
