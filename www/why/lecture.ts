// The lecture's map, and the steps that show a chapter of the algorithm instead of an experiment.

import { type ChapterId, stepsOf } from "../draw/timeline.ts";
import type { Run, Scene, XY } from "../solver/run.ts";
import { near, onCircle, seeded, spaced, whole } from "../state/scatter.ts";
import { sceneOf } from "../state/scene.ts";
import type { ExperimentId, StepId } from "./place.ts";
import { words } from "./text/index.ts";

/**
 * It meets the paper's conditions (ε < 1/8, s = 6), and still shows every effect: towns far from the depot give
 * long edges that must climb, and a few customers within one unit of another give rounding something to do.
 */
function lectureMap(): Scene {
  const random = seeded(5);
  const towns: [XY, number, number][] = [
    [[860, 700], 105, 14],
    [[820, 150], 115, 14],
    [[470, 440], 135, 15],
    [[170, 740], 85, 8],
  ];
  const customers = whole(
    towns.flatMap(([centre, radius, size]) => spaced(size, () => near(random, centre, radius), [], 3)),
  );
  const twins = [0.1, 0.45, 0.75].map((turn) => onCircle(customers[30] ?? [0, 0], 1.8, turn));
  const points: XY[] = [[60, 110], ...customers, ...whole(twins)];
  const demands = points.map((_, point) => Math.min(point, 1));
  return sceneOf({ points, demands, capacity: 14 }, { epsilon: 0.12, density: 3, seed: 1 });
}

export const LECTURE_MAP = lectureMap();

export const isLectureMap = ({ problem, parameters }: Scene): boolean =>
  problem.points.length === LECTURE_MAP.problem.points.length &&
  [
    [problem, LECTURE_MAP.problem],
    [parameters, LECTURE_MAP.parameters],
  ].every(([own = {}, ours = {}]) =>
    Object.entries(ours).every(([key, value]) => JSON.stringify(Reflect.get(own, key)) === JSON.stringify(value)),
  );

export interface Slide {
  chapter: ChapterId;
  formula(): string;
  /** The times in the chapter at which the slide rests, one for each press of the remote. By default its end. */
  stops?(run: Run): number[];
}

/** The ends of a chapter's first two levels. */
const levelEnds = (chapter: ChapterId) => (run: Run) =>
  stepsOf(run, chapter)
    .flatMap(({ level }, i, steps) => (level && level !== steps[i + 1]?.level ? i + 1 : []))
    .slice(0, 2);

const nearOptimal = () => `\\text{${words.terms.cost}} ≤ (1 + O(ε)) · \\OPT`;

export const slides: Record<Exclude<StepId, ExperimentId>, Slide> = {
  problem: { chapter: "points", formula: () => "" },
  goal: { chapter: "result", formula: nearOptimal },
  nets: {
    chapter: "nets",
    formula: () => "N(l): \\quad δ = s^{L−l}",
    stops: (run) => [2, 3].filter((time) => time <= stepsOf(run, "nets").length),
  },
  clusters: { chapter: "clusters", formula: () => "R = μ · s^{L−l}, \\quad 1 ≤ μ < 2", stops: levelEnds("clusters") },
  portals: { chapter: "portals", formula: () => "M > \\frac{dL}{ε}, \\quad m < (8M)^{d}", stops: () => [1] },
  dp: { chapter: "dp", formula: () => "" },
  theorem: { chapter: "result", formula: nearOptimal },
};

export function stopsOf({ chapter, stops }: Slide, run: Run | null): number[] {
  const count = run ? stepsOf(run, chapter).length : 0;
  const own = run && stops?.(run);
  return count === 0 ? [] : own?.length ? own : [count];
}
