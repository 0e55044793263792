// How often each value came up, as bars.

import { mix } from "../../render/motion.ts";
import { area, lines, type Shape } from "../../render/shapes.ts";
import { item } from "../../solver/run.ts";
import type { Sheet } from "../parts/sheet.ts";
import { beside } from "../parts/sheet.ts";
import { axes, linearAxis } from "./chart.ts";

const BINS = 24;

export const mean = (values: number[]): number => values.reduce((sum, value) => sum + value, 0) / values.length;

/** A value that stands beside the bars as a dashed line. */
interface Mark {
  value: number;
  text: string;
  colour: string;
}

export function histogram(
  sheet: Sheet,
  values: number[],
  colour: string,
  marks: Mark[],
  words: { up: string; across: string },
): Shape[] {
  const across = linearAxis([...values, ...marks.map(({ value }) => value)]);
  const edge = (bin: number) => mix(across.from, across.to, bin / BINS);
  const counts = Array.from({ length: BINS }, () => 0);
  for (const value of values) {
    const bin = Math.min(BINS - 1, Math.floor(((value - across.from) / (across.to - across.from)) * BINS + 1e-9));
    counts[Math.max(0, bin)] = item(counts, Math.max(0, bin)) + 1;
  }
  // The room above the bars is for the marks' words.
  const up = linearAxis([0, 1.2 * Math.max(...counts)], 6);
  const { shapes, at } = axes(sheet, sheet, across, up, words.up, words.across);
  const bar = (count: number, bin: number) => {
    const [left, right] = [edge(bin + 0.06), edge(bin + 0.94)];
    return [at(left, 0), at(left, count), at(right, count), at(right, 0)];
  };
  return [
    ...shapes,
    ...counts.flatMap((count, bin) => (count > 0 ? area([bar(count, bin)], { fill: colour, alpha: 0.65 }) : [])),
    ...marks.flatMap(({ value, text, colour }, row) => [
      lines([[at(value, 0), at(value, up.to)]], { stroke: colour, width: 1.6, dash: [4, 4] }),
      beside(sheet, at(value, up.to), text, colour, value < edge(BINS / 2) ? 1 : -1, 10 + 16 * row),
    ]),
  ];
}
