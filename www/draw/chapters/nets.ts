import { item } from "../../solver/run.ts";
import { t } from "../../text/index.ts";
import { clamp, ease, inTurn } from "../motion.ts";
import { depot, dotSize, dots, growingBall, placesOf, sites } from "../parts.ts";
import { marks } from "../shapes.ts";
import type { Chapter, Step } from "../stage.ts";
import { BALL_LIMIT } from "./round.ts";

export const nets: Chapter = {
  legend: ["netPoint", "coarserPoint", "otherPoint", "ball"],
  steps({ nets, plan }): Step[] {
    if (!nets || !plan) return [];
    const telling = nets.levels.findIndex(({ size }) => size >= Math.min(8, nets.order.length));
    return nets.levels.flatMap(({ radius, size }, level): Step | [] => {
      const kept = nets.levels[level - 1]?.size ?? 0;
      if (size === kept) return [];
      const centres = nets.order.slice(0, size);
      return {
        seconds: clamp(1 + (size - kept) * 0.22, 1.2, 2.8),
        line: 3,
        telling: level === telling,
        name: level === telling ? "net" : undefined,
        draw(stage, time) {
          const { accent, ink, muted } = stage.palette;
          // The points kept from the level above come first, together.
          const progress = (i: number) => (i < kept ? time * 6 : inTurn(time, i - kept + 1, size - kept + 1));
          const balls = size <= BALL_LIMIT ? stage.run.details.balls(`net ${level}`, () => centres, radius) : [];
          const fill = { fill: accent, alpha: size > 60 ? 0.1 : 0.055 };
          const rim = { stroke: accent, width: 1, alpha: 0.45 };
          const dot = dotSize(stage);
          const chosen = centres.slice(kept);
          const sizes = chosen.map((_, i) => dot * 1.35 * ease(progress(i + kept) * 3));
          return [
            ...(balls ?? []).flatMap((ball, i) =>
              (size > 120 ? [fill] : [fill, rim]).flatMap((paint) =>
                growingBall(stage, ball, item(centres, i), progress(i), paint),
              ),
            ),
            marks("dot", placesOf(stage, nets.order.slice(kept)), dot * 0.75, { fill: muted }),
            ...(size === 1 ? sites(stage, muted) : []),
            dots(stage, placesOf(stage, centres.slice(0, kept)), ink, dot * 1.35),
            dots(stage, placesOf(stage, chosen), accent, sizes),
            ...depot(stage),
          ];
        },
        tell: () =>
          t.story.net({
            level,
            radius,
            size,
            kept,
            previous: nets.levels.findIndex((other) => other.size === kept),
            all: size === nets.order.length,
            scale: plan.used.scale,
          }),
      };
    });
  },
};
