import { customerCount, item } from "../../solver/run.ts";
import { t } from "../../text/index.ts";
import { between, ease } from "../motion.ts";
import { depot, dotSize, dots, growingBall, LABEL_LIMIT, label, placesOf } from "../parts.ts";
import { faded, lines, marks, type Shape } from "../shapes.ts";
import type { Chapter, Stage, Step } from "../stage.ts";

/** More balls than this are a blur, and slow to draw. */
export const BALL_LIMIT = 450;

export const round: Chapter = {
  legend: ["site", "snapped", "ball"],
  steps({ rounded, plan, scene }): Step[] {
    if (!rounded || !plan) return [];
    const customers = customerCount(scene);
    const moved = rounded.siteOf.flatMap((site, point) => (site === point ? [] : point));
    const receivers = new Set(moved.map((point) => item(rounded.siteOf, point)));
    const facts = { customers, epsilon: plan.used.epsilon, unit: rounded.unit, moved: moved.length };

    const balls = (stage: Stage, time: number): Shape[] => {
      const centres = (rounded.sites.length > BALL_LIMIT ? [...receivers] : rounded.sites).slice(0, BALL_LIMIT);
      const shapes = stage.run.details.balls("unit", () => centres, rounded.unit) ?? [];
      const paint = { fill: stage.palette.accent, alpha: 0.14 };
      return shapes.flatMap((ball, i) => growingBall(stage, ball, item(centres, i), time, paint));
    };

    const picture = (stage: Stage, slide: number): Shape[] => {
      const { accent, ink, muted } = stage.palette;
      const size = dotSize(stage);
      const from = placesOf(stage, moved);
      const now = moved.map((point, i) =>
        between(item(from, i), item(stage.points, item(rounded.siteOf, point)), slide),
      );
      const tracks = from.map((start, i) => [start, item(now, i)]);
      const sizes = rounded.sites.slice(1).map((site) => size * (receivers.has(site) ? 1 + 0.4 * slide : 1));
      return [
        lines(tracks, { stroke: muted, width: 1, alpha: 0.6 }),
        marks("dot", from, size * 0.7, { stroke: muted, width: 1, alpha: 0.6 * slide }),
        dots(stage, now, ink),
        dots(stage, placesOf(stage, rounded.sites.slice(1)), accent, sizes),
        ...depot(stage),
      ];
    };

    const demands = (stage: Stage): Shape[] =>
      rounded.sites.flatMap((site, i) => {
        const shown =
          site > 0 && (rounded.sites.length <= LABEL_LIMIT || (receivers.has(site) && receivers.size <= LABEL_LIMIT));
        const colour = receivers.has(site) ? stage.palette.accent : stage.palette.muted;
        return shown
          ? label(stage, item(stage.points, site), t.number(item(rounded.demands, i)), [0, -15], colour)
          : [];
      });

    return [
      {
        seconds: 2,
        line: 1,
        draw: (stage, time) => [...balls(stage, time * 2), ...picture(stage, 0)],
        tell: () => t.story.roundNet({ ...facts, sites: rounded.sites.length - 1 }),
      },
      {
        seconds: moved.length > 0 ? 2.6 : 1.4,
        line: 2,
        name: moved.length > 0 ? "snap" : undefined,
        draw: (stage, time) => [
          ...balls(stage, 1),
          ...picture(stage, ease(time * 1.6)),
          ...faded(demands(stage), time * 4 - 2),
        ],
        tell: () => t.story.roundSnap(facts),
      },
    ];
  },
};
