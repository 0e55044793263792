// The gallery's examples. Each makes one point, which app/dialogs/en.ts states under the same key.

import { item, type Problem, type Scene, type Settings, type XY } from "../solver/run.ts";
import { CENTRE, drawn, even, openingScene } from "./drawings.ts";
import { anywhere, HEIGHT, near, onCircle, type Random, seeded, spaced, times, WIDTH, whole } from "./scatter.ts";
import { withSettings } from "./scene.ts";

const COMPLETE: Partial<Settings> = { complete: true, scale: 2, segments: 1, clusterings: 1 };

const around = (random: Random, centres: XY[], each: number, radius: number): XY[] =>
  spaced(centres.length * each, (i) => near(random, item(centres, i % centres.length), radius));

const pairs = (flat: number[]): XY[] => times(flat.length / 2, (i) => [item(flat, 2 * i), item(flat, 2 * i + 1)]);

const TOWNS = pairs([130, 560, 470, 620, 860, 520, 800, 120, 220, 130]);

function cities(): Scene {
  const places: [string, number, number][] = [
    ["Honolulu", -157.86, 21.31],
    ["Anchorage", -149.9, 61.22],
    ["Vancouver", -123.12, 49.28],
    ["San Francisco", -122.42, 37.77],
    ["Mexico City", -99.13, 19.43],
    ["Panama", -79.52, 8.98],
    ["Lima", -77.04, -12.05],
    ["Santiago", -70.67, -33.45],
    ["Papeete", -149.57, -17.54],
    ["Suva", 178.44, -18.14],
    ["Auckland", 174.76, -36.85],
    ["Sydney", 151.21, -33.87],
    ["Darwin", 130.84, -12.46],
    ["Singapore", 103.82, 1.35],
    ["Manila", 120.98, 14.6],
    ["Shanghai", 121.47, 31.23],
    ["Tokyo", 139.69, 35.69],
    ["Petropavlovsk", 158.65, 53.02],
    ["Guam", 144.79, 13.44],
  ];
  const points = places.map(([, longitude, latitude]): XY => [longitude, latitude]);
  return drawn(CENTRE, points.slice(1), 5, {
    points,
    labels: places.map(([name]) => name),
    metric: { kind: "greatCircle" },
  });
}

/** Each travel time exceeds the straight line by a random share of up to a third. */
function timetable(): Scene {
  const random = seeded(8);
  const points = whole([CENTRE, ...even(24, 21)]);
  const lower = points.flatMap(([x, y], i) =>
    points.slice(0, i).map(([u, v]) => Math.round((Math.sqrt((x - u) ** 2 + (y - v) ** 2) / 10) * (1 + random() / 3))),
  );
  return drawn(CENTRE, points.slice(1), 6, { points: points.map(() => [0, 0]), metric: { kind: "matrix", lower } });
}

function fractal(): Scene {
  const random = seeded(4);
  const corners = pairs([100, 0, 900, 0, 500, 693]);
  // Going halfway to a random corner, again and again, lands on the fractal.
  const hop = ([x, y]: XY): XY => {
    const [u, v] = item(corners, Math.floor(random() * 3));
    return [(x + u) / 2, (y + v) / 2];
  };
  const customers = spaced(36, () => hop(hop(hop(hop(hop(item(corners, 0)))))));
  return drawn([500, 0], customers, 9, { metric: { kind: "sierpinski", origin: [100, 0], side: 800, depth: 4 } });
}

/** Houses face each other across the very line where a quadtree first cuts the map. */
function highStreet(): Scene {
  const houses = times(16, (i): XY => [i % 2 ? 530 : 470, 60 + 40 * i]);
  const others = pairs([270, 20, 740, 700, 930, 560, 900, 260, 760, -20]);
  return drawn([70, 0], [...houses, ...others], 21, { singleRoute: true }, { scale: 2 });
}

function weighted(
  customers: XY[],
  capacity: number,
  least: number,
  most: number,
  problem: Partial<Problem> = {},
): Scene {
  const random = seeded(5);
  const demands = [0, ...customers.map(() => least + Math.floor(random() * (most - least + 1)))];
  return drawn(CENTRE, customers, capacity, { demands, ...problem });
}

const WALLS: [number, number, number, number][] = [
  [300, 180, 300, 720],
  [700, -20, 700, 520],
  [420, 480, 600, 480],
];
const clearOfWalls = ([x, y]: XY): boolean =>
  WALLS.every(([left, bottom, right, top]) => x < left - 25 || x > right + 25 || y < bottom - 25 || y > top + 25);

const unseeded = {
  opening: openingScene,
  byHand: () => drawn([0, 0], pairs([6, 8, 9, 12, -12, 5, -12, 9]), 4, {}, { ...COMPLETE, density: 1, polish: false }),
  longTour: () => {
    const random = seeded(12);
    const customers = times(800, (): XY => [random() * 4 * WIDTH, random() * 4 * HEIGHT]);
    return drawn([2 * WIDTH, 2 * HEIGHT], customers, 800, { singleRoute: true }, { ...COMPLETE, density: 3 });
  },
  uniform: () => drawn(CENTRE, even(70, 2), 12),
  towns: () => drawn(CENTRE, around(seeded(2), TOWNS, 9, 75), 9),
  ring: () =>
    drawn(
      CENTRE,
      times(36, (i) => onCircle(CENTRE, 330, i / 36)),
      9,
    ),
  grid: () =>
    drawn(
      CENTRE,
      times(54, (i) => [100 + 100 * (i % 9), 100 + 100 * Math.floor(i / 9)]),
      11,
    ),
  highStreet,
  twoScales: () => drawn(CENTRE, [...even(14, 6), ...around(seeded(7), [[760, 480]], 26, 55)], 10),
  crowds: () => drawn(CENTRE, around(seeded(9), even(8, 14), 3, 30), 6, {}, { epsilon: 1 }),
  farDepot: () => drawn([-250, 350], around(seeded(6), [[700, 350]], 32, 290), 8),
  parcels: () => weighted(even(32, 17), 30, 1, 9),
  exact: () =>
    drawn(
      CENTRE,
      even(9, 5),
      4,
      {},
      { exact: true, epsilon: 0.001, scale: 6, density: null, clusterings: null, polish: false },
    ),
  split: () => weighted(even(12, 19), 10, 5, 8, { split: true }),
  manhattan: () => drawn(CENTRE, even(36, 23), 9, { metric: { kind: "manhattan" } }),
  chebyshev: () => drawn(CENTRE, even(36, 23), 9, { metric: { kind: "chebyshev" } }),
  snowflake: () => drawn(CENTRE, even(36, 23), 9, { metric: { kind: "snowflake", alpha: 0.6 } }, { scale: 2 }),
  walls: () =>
    drawn(CENTRE, even(40, 29).filter(clearOfWalls), 9, { metric: { kind: "walls", thickness: 14, walls: WALLS } }),
  streets: () =>
    drawn([250, 350], even(36, 31), 9, {
      metric: { kind: "streets", origin: [0, 0], block: 50, columns: 20, rows: 14, closed: [] },
    }),
  sierpinski: fractal,
  greatCircle: cities,
  matrix: timetable,
} satisfies Record<string, () => Scene>;

export type Example = keyof typeof unseeded;

/** Seeds, and where needed a smaller M, with which the first clustering has several regions and its routes detour. */
const CHOSEN_SETTINGS: Partial<Record<Example, Partial<Settings>>> = {
  uniform: { seed: 5 },
  towns: { seed: 8 },
  ring: { seed: 5 },
  grid: { seed: 3, density: 1 },
  twoScales: { seed: 12 },
  farDepot: { seed: 23 },
  parcels: { seed: 5, density: 1 },
  manhattan: { seed: 5 },
  snowflake: { seed: 9, density: 1 },
  walls: { seed: 6 },
  streets: { seed: 12 },
  sierpinski: { seed: 9 },
  greatCircle: { seed: 3, density: 1 },
  matrix: { seed: 2 },
};

export const examples = Object.fromEntries(
  Object.entries(unseeded).map(([key, make]) => [
    key,
    () => withSettings(make(), CHOSEN_SETTINGS[key as Example] ?? {}),
  ]),
) as Record<Example, () => Scene>;

export function randomScene(customers: number, seed: number): Scene {
  const random = seeded(seed);
  // A larger map keeps thousands of points on whole coordinates apart.
  const zoom = customers > 500 ? 10 : 1;
  const enlarged = ([x, y]: XY): XY => [x * zoom, y * zoom];
  const capacity = Math.max(2, Math.round(1.5 * Math.sqrt(customers)));
  const points = times(customers, () => enlarged(anywhere(random)));
  return drawn(
    enlarged(CENTRE),
    points,
    capacity,
    {},
    customers > 200 ? { scale: 6, density: null, clusterings: null } : {},
  );
}
