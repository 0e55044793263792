// The map on which the lecture is given, unless the lecturer brings another.

import type { Scene, XY } from "../solver/run.ts";
import { near, onCircle, seeded, spaced, whole } from "./scatter.ts";
import { sceneOf } from "./scene.ts";

/**
 * The map meets the paper's conditions (ε < 1/8, s = 6), and still shows every effect. Towns far from the depot give
 * long edges that must be rerouted through net points. A few customers are close enough for rounding to merge them.
 */
function lectureMap(): Scene {
  const random = seeded(16);
  const towns: [XY, number, number][] = [
    [[870, 690], 120, 14],
    [[850, 170], 125, 14],
    [[430, 350], 140, 11],
    [[230, 720], 115, 12],
  ];
  const customers = whole(
    towns.flatMap(([centre, radius, size]) => spaced(size, () => near(random, centre, radius), [], 3)),
  );
  const twins = [0.1, 0.45, 0.75].map((turn) => onCircle(customers[30] ?? [0, 0], 1.8, turn));
  const points: XY[] = [[60, 110], ...customers, ...whole(twins)];
  const demands = points.map((_, point) => Math.min(point, 1));
  return sceneOf({ points, demands, capacity: 14 }, { epsilon: 0.12, density: 3, seed: 26 });
}

export const LECTURE_MAP = lectureMap();
