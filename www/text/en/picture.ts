// The words that are drawn on the canvas.

import { type NamedSegment, type Sum, wordedSum } from "../tell.ts";
import { count, n } from "./words.ts";

function segment({ ends, load }: NamedSegment): string {
  const [first, second] = ends.filter(Boolean);
  const way = !second
    ? `from the depot to ${first}`
    : first === second
      ? `in and out at ${first}`
      : `in at ${first}, out at ${second}`;
  return `${way}, serves ${n(load)}`;
}

export const picture = {
  added: (length: number) => (length < 0 ? n(length) : `+${n(length)}`),
  scale: (metres: number, latitude?: number) =>
    (metres < 1000 ? `${n(metres)} m` : `${n(metres / 1000)} km`) +
    (latitude === undefined ? "" : ` at ${Math.abs(latitude)}° ${latitude < 0 ? "S" : "N"}`),
  demand: (demand: number) => `demand ${n(demand)}`,
  cost: (cost: number) => `cost ${n(cost)}`,
  row: (segments: NamedSegment[], finished: number): string =>
    [
      ...segments.map(segment),
      ...(finished > 0 ? [count(finished, { one: "finished route", other: "finished routes" })] : []),
    ].join("; ") || "nothing passes through",
  sum: (f: Sum) => wordedSum(f, n),
};
