// The lecture's steps that show a chapter of the algorithm instead of an experiment.

import { outlineOf } from "../draw/regions.ts";
import { NO_FOCUS } from "../draw/stage.ts";
import { type Position, stepsOf } from "../draw/timeline.ts";
import { customerCount, item, type Run } from "../solver/run.ts";
import { least } from "./parts.ts";
import type { ExperimentId, StepId } from "./place.ts";
import { words } from "./text/index.ts";

/** Where a slide rests after one press of the remote. */
export interface Stop extends Position {
  /** What the picture shows, with this map's numbers. */
  caption(): string;
  /** A cluster whose table is on view. */
  cluster?: number;
  /** Only its own step is played, and not all those since the stop before. */
  isAlone?: boolean;
}

interface Slide {
  formula(): string;
  /** None until the run has got this far. */
  stops(run: Run): Stop[];
}

const nearOptimal = () => `\\text{${words.terms.cost}} ≤ (1 + O(ε)) · \\OPT`;

function bestRoutes({ solution }: Run, caption: "goal" | "sources" | "theorem"): Stop[] {
  if (!solution) return [];
  const facts = { routes: solution.routes.length, cost: solution.cost, guaranteed: solution.guarantee.holds };
  return [{ chapter: "result", time: 1, caption: () => words.lecture[caption].caption(facts) }];
}

/** The chapter's close looks at one cluster, in the page's own words. */
const toys = (run: Run, chapter: "portals" | "dp"): Stop[] =>
  stepsOf(run, chapter).flatMap((step, index) =>
    step.toy ? { chapter, time: index + 1, isAlone: true, caption: () => step.tell(NO_FOCUS).body } : [],
  );

export const slides: Record<Exclude<StepId, ExperimentId>, Slide> = {
  problem: {
    formula: () => "",
    stops({ scene }) {
      const facts = { customers: customerCount(scene), capacity: scene.problem.capacity };
      return [{ chapter: "points", time: 1, caption: () => words.lecture.problem.caption(facts) }];
    },
  },

  goal: { formula: nearOptimal, stops: (run) => bestRoutes(run, "goal") },

  nets: {
    formula: () => "N(l)\\text{:} \\quad δ = s^{L−l}",
    stops(run) {
      // The chapter has a step for each level on which the net grows.
      const all = (run.nets?.levels ?? []).flatMap(({ radius, size }, level, levels): Stop[] =>
        size === levels[level - 1]?.size
          ? []
          : [
              {
                chapter: "nets",
                time: 0,
                caption: () => words.lecture.nets.caption({ level, radius: radius / (run.rounded?.unit ?? 1), size }),
              },
            ],
      );
      const timed = all.map((stop, i) => ({ ...stop, time: i + 1 }));
      return timed.length > 1 ? timed.slice(1, 3) : timed;
    },
  },

  clusters: {
    formula: () => "R = μ · s^{L−l}, \\quad 1 ≤ μ < 2",
    stops(run) {
      const { hierarchy } = run;
      const ends = stepsOf(run, "clusters").flatMap(({ level = 0 }, i, steps): Stop[] => {
        if (!hierarchy || level === steps[i + 1]?.level) return [];
        const facts = { level, mu: hierarchy.mu, clusters: item(outlineOf(hierarchy).byLevel, level).length };
        return [{ chapter: "clusters", time: i + 1, caption: () => words.lecture.clusters.caption(facts) }];
      });
      return ends.length > 1 ? ends.slice(1, 3) : ends;
    },
  },

  portals: {
    formula: () => "M > d L / ε, \\quad m < (8M)^{d}",
    stops(run) {
      const { hierarchy, portals, plan } = run;
      const level = stepsOf(run, "portals")[0]?.level;
      if (!hierarchy || !portals || !plan || level === undefined) return [];
      const count = item(outlineOf(hierarchy).byLevel, level).flatMap((id) => item(portals.ofCluster, id)).length;
      const facts = { level, portals: count, density: portals.density, paperDensity: plan.paper.density };
      const first: Stop = { chapter: "portals", time: 1, caption: () => words.lecture.portals.caption(facts) };
      return [first, ...toys(run, "portals")];
    },
  },

  dp: {
    formula: () => "",
    stops(run) {
      const [steps, { trace, hierarchy }] = [stepsOf(run, "dp"), run];
      if (!trace || !hierarchy) return [];
      const text = () => words.lecture.dp;
      const last: Stop = { chapter: "dp", time: steps.length, caption: () => text().traced(trace.cost) };
      // Of the highest level that has borders, the cluster whose table has the most to show.
      const top = outlineOf(hierarchy).splits[0];
      const first = steps.findIndex((step) => step.level === top);
      const shown = steps.filter((step) => step.level === top && step.cluster !== undefined);
      const richest = least(
        shown,
        ({ cluster = 0 }) => -(run.portals?.ofCluster[cluster]?.filter(Boolean).length ?? 0),
      );
      if (first < 1 || !richest) return [last, ...toys(run, "dp")];
      return [
        { chapter: "dp", time: first, isAlone: true, caption: () => text().small },
        { chapter: "dp", time: steps.indexOf(richest) + 1, caption: () => text().table, cluster: richest.cluster },
        last,
        ...toys(run, "dp"),
      ];
    },
  },

  sources: { formula: () => "", stops: (run) => bestRoutes(run, "sources") },

  theorem: {
    formula: () => `\\text{${words.terms.time}} = n^{O(1)} · (m^{2}n)^{K · m^{2} · 2^{O(d)}}`,
    stops: (run) => bestRoutes(run, "theorem"),
  },
};
