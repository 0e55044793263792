// What a drawing starts with, and the scene that the page opens on.

import type { Problem, Scene, Settings, XY } from "../solver/run.ts";
import { anywhere, HEIGHT, onCircle, seeded, spaced, WIDTH, whole } from "./scatter.ts";
import { sceneOf } from "./scene.ts";

export const CENTRE: XY = [WIDTH / 2, HEIGHT / 2];

/** A small s shows more levels of the hierarchy, and a small M leaves portals that can be seen. */
export const SHOWING_PORTALS = { scale: 3, density: 1.5 };
export const DRAWING: Partial<Settings> = { ...SHOWING_PORTALS, clusterings: 8 };
export const DRAWING_CAPACITY = 6;

export function drawn(
  depot: XY,
  customers: XY[],
  capacity: number,
  problem: Partial<Problem> = {},
  settings: Partial<Settings> = {},
): Scene {
  const demands = [0, ...customers.map(() => 1)];
  return sceneOf({ points: whole([depot, ...customers]), demands, capacity, ...problem }, { ...DRAWING, ...settings });
}

export function even(count: number, seed: number, depot = CENTRE): XY[] {
  const random = seeded(seed);
  return spaced(count, () => anywhere(random), [depot]);
}

export function openingScene(): Scene {
  const customers = even(36, 11);
  const random = seeded(3);
  const twins = customers.slice(0, 4).map((customer) => onCircle(customer, 21, random()));
  return drawn(CENTRE, [...customers, ...twins], 9, {}, { epsilon: 1, seed: 17_226 });
}
