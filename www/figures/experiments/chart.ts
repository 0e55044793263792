// Axes on a sheet.

import { mix } from "../../render/motion.ts";
import { lines, marks, type Shape, textWidth } from "../../render/shapes.ts";
import type { XY } from "../../solver/run.ts";
import { t } from "../../text/index.ts";
import type { Rect, Sheet } from "../parts/sheet.ts";
import { sheetLabel } from "../parts/sheet.ts";

export interface Axis {
  from: number;
  to: number;
  ticks: number[];
  log?: boolean;
  format?(value: number): string;
}

/** From one round number to another, around the values. */
export function linearAxis(values: number[], parts = 4): Axis {
  const [least, most] = [Math.min(...values), Math.max(...values)];
  const rough = Math.max(most - least, Math.abs(most) * 0.04, Number.MIN_VALUE) / parts || 1;
  const power = 10 ** Math.floor(Math.log10(rough));
  const step = power * ([1, 2, 5].find((round) => round * power >= rough) ?? 10);
  const first = Math.floor(least / step + 1e-9);
  const count = Math.max(1, Math.ceil(most / step - 1e-9) - first);
  const ticks = Array.from({ length: count + 1 }, (_, i) => (first + i) * step);
  return { from: first * step, to: (first + count) * step, ticks };
}

/** From one power of ten to another, around the values, which are positive. */
export function logAxis(values: number[]): Axis {
  const first = Math.floor(Math.log10(Math.min(...values)));
  const count = Math.max(1, Math.ceil(Math.log10(Math.max(...values))) - first);
  const ticks = Array.from({ length: count + 1 }, (_, i) => 10 ** (first + i));
  return { from: 10 ** first, to: 10 ** (first + count), ticks, log: true };
}

export const series = (places: XY[], colour: string): Shape[] => [
  lines([places], { stroke: colour, width: 1.8 }),
  marks("dot", places, 3.2, { fill: colour }),
];

export interface Axes {
  shapes: Shape[];
  at(x: number, y: number): XY;
}

/** A grid in `frame`, with a heading that says what is plotted and a label under the horizontal axis. */
export function axes(sheet: Sheet, frame: Rect, x: Axis, y: Axis, heading: string, label: string): Axes {
  const { weight, context } = sheet;
  const { ink, muted, faint } = context.palette;
  const worded = (axis: Axis, value: number) => (axis.format ?? t.number)(value);
  const widthOf = (text: string) => textWidth(text, 11) * weight;
  const left = frame.left + Math.max(...y.ticks.map((tick) => widthOf(worded(y, tick)))) + 8 * weight;
  const [right, top, bottom] = [
    frame.right - 8 * weight,
    frame.top + 28 * weight,
    frame.bottom - (label ? 36 : 20) * weight,
  ];
  const share = ({ from, to, log }: Axis, value: number) =>
    log ? Math.log(value / from) / Math.log(to / from) : (value - from) / (to - from);
  const at = (u: number, v: number): XY => [mix(left, right, share(x, u)), mix(bottom, top, share(y, v))];
  const thinned = (ticks: number[], needed: number, room: number) =>
    ticks.filter((_, i) => i % Math.max(1, Math.ceil((needed * (ticks.length - 1)) / room)) === 0);
  const across = thinned(
    x.ticks,
    Math.max(...x.ticks.map((tick) => widthOf(worded(x, tick)))) + 4 * weight,
    right - left,
  );
  const up = thinned(y.ticks, 14 * weight, bottom - top);
  const middle = (left + right) / 2;
  return {
    at,
    shapes: [
      lines(
        y.ticks.map((tick) => [at(x.from, tick), at(x.to, tick)]),
        { stroke: faint, width: 1, alpha: 0.7 },
      ),
      lines([[at(x.from, y.from), at(x.to, y.from)]], { stroke: muted, width: 1 }),
      ...across.map((tick) => sheetLabel([at(tick, y.from)[0], bottom + 11 * weight], worded(x, tick), muted, 11)),
      ...up.map((tick) => {
        const text = worded(y, tick);
        return sheetLabel([left - widthOf(text) / 2 - 6 * weight, at(x.from, tick)[1]], text, muted, 11);
      }),
      sheetLabel([middle, frame.top + 9 * weight], heading, ink, 13, true),
      sheetLabel([middle, bottom + 28 * weight], label, muted),
    ],
  };
}
