// Seeded ways to scatter points over a map of 1000 by 700. Links hold the points, so these may change freely.

import type { XY } from "../solver/run.ts";

export const [WIDTH, HEIGHT] = [1000, 700];

export type Random = () => number;

/** Passes a counter through MurmurHash3's finalizer. Integer arithmetic gives the same numbers in every browser. */
export function seeded(seed: number): Random {
  let counter = Math.imul(seed, 0x2c1b3c6d);
  return () => {
    counter = (counter + 0x9e3779b9) | 0;
    let bits = Math.imul(counter ^ (counter >>> 16), 0x85ebca6b);
    bits = Math.imul(bits ^ (bits >>> 13), 0xc2b2ae35);
    return ((bits ^ (bits >>> 16)) >>> 0) / 2 ** 32;
  };
}

export const times = <T>(count: number, make: (index: number) => T): T[] =>
  Array.from({ length: count }, (_, i) => make(i));

export const anywhere = (random: Random): XY => [random() * WIDTH, random() * HEIGHT];

export const onCircle = ([x, y]: XY, radius: number, turn: number): XY => [
  x + radius * Math.cos(2 * Math.PI * turn),
  y + radius * Math.sin(2 * Math.PI * turn),
];

export const near = (random: Random, centre: XY, radius: number): XY =>
  onCircle(centre, radius * Math.sqrt(random()), random());

/** Of a few tries for each point, keeps the one farthest from the points so far, so that dots seldom overlap. */
export function spaced(count: number, propose: (index: number) => XY, taken: XY[] = [], tries = 4): XY[] {
  const placed = [...taken];
  const room = ([x, y]: XY) => Math.min(...placed.map(([u, v]) => (x - u) ** 2 + (y - v) ** 2));
  for (let i = 0; i < count; i++) {
    placed.push(times(tries, () => propose(i)).reduce((best, other) => (room(other) > room(best) ? other : best)));
  }
  return placed.slice(taken.length);
}

export const whole = (points: XY[]): XY[] => points.map(([x, y]) => [Math.round(x), Math.round(y)]);
