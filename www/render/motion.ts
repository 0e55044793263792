// Interpolation for the animations.

import { item, type XY } from "../solver/run.ts";

export const clamp = (value: number, low = 0, high = 1): number => Math.min(high, Math.max(low, value));

export function ease(t: number): number {
  const u = clamp(t);
  return u * u * (3 - 2 * u);
}

export const mix = (a: number, b: number, t: number): number => a + (b - a) * t;

export const between = (a: XY, b: XY, t: number): XY => [mix(a[0], b[0], t), mix(a[1], b[1], t)];

export const distance = (a: XY, b: XY): number => Math.hypot(a[0] - b[0], a[1] - b[1]);

/** For `count` animations that start one after another, the progress of number `index` at time `t`. */
export function inTurn(t: number, index: number, count: number): number {
  const each = Math.max(1 / count, 0.12);
  const start = count > 1 ? (index / (count - 1)) * (1 - each) : 0;
  return t >= 1 ? 1 : clamp((t - start) / each);
}

/** The first share `t` of a polyline, by length. */
export function partOf(line: XY[], t: number): XY[] {
  if (t >= 1) return line;
  const lengths = line.slice(1).map((to, i) => distance(item(line, i), to));
  let left = t * lengths.reduce((sum, length) => sum + length, 0);
  for (const [i, length] of lengths.entries()) {
    if (left < length) return [...line.slice(0, i + 1), between(item(line, i), item(line, i + 1), left / length)];
    left -= length;
  }
  return line;
}

export function distanceToSegment(place: XY, a: XY, b: XY): number {
  const along = ((place[0] - a[0]) * (b[0] - a[0]) + (place[1] - a[1]) * (b[1] - a[1])) / (distance(a, b) ** 2 || 1);
  return distance(place, between(a, b, clamp(along)));
}

/** The index of the place that is nearest to `at`, if any is within `reach`. */
export function nearest(places: (XY | undefined)[], at: XY, reach: number): number | null {
  let best: number | null = null;
  let least = reach;
  places.forEach((place, index) => {
    const gap = place ? distance(place, at) : Infinity;
    if (gap >= least) return;
    best = index;
    least = gap;
  });
  return best;
}
