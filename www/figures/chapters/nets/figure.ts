import { clamp, ease, inTurn } from "../../../render/motion.ts";
import type { Shape } from "../../../render/shapes.ts";
import { marks } from "../../../render/shapes.ts";
import type { Rings } from "../../../solver/run.ts";
import { item } from "../../../solver/run.ts";
import { translated } from "../../../text/index.ts";
import type { Step } from "../../figure.ts";
import type { Context } from "../../parts/context.ts";
import { legendOf } from "../../parts/legend.ts";
import { BALL_LIMIT, depot, dotSize, dots, growingBall, placesOf, sites } from "../../parts/routes.ts";
import { chapter } from "../chapter.tsx";
import { en } from "./en.ts";
import { ru } from "./ru.ts";

const words = translated({ en, ru });

/** The first net with this many points shows best what a net is. */
const TELLING_SIZE = 8;

export const figure = chapter({
  words,
  needs: "hierarchy",
  control: "scale",
  question: "net",
  steps({ nets, points }) {
    if (!nets) return [];
    const telling = nets.levels.findIndex(({ size }) => size >= Math.min(TELLING_SIZE, nets.order.length));
    return nets.levels.flatMap(({ radius, size }, level): Step | [] => {
      const kept = nets.levels[level - 1]?.size ?? 0;
      if (size === kept) return [];
      const facts = {
        level,
        radius,
        size,
        kept,
        sites: nets.order.length,
        isMerged: nets.order.length < points.length,
      };
      return {
        name: `level-${level}`,
        seconds: clamp(1 + (size - kept) * 0.22, 1.2, 2.8),
        isTelling: level === telling,
        isRepeat: kept > 0 && level !== telling,
        async picture({ solve }) {
          const balls = size <= BALL_LIMIT ? await solve.ask("balls", nets.order.slice(0, size), radius) : [];
          return {
            line: 3,
            legend: legendOf("netPoint", "coarserPoint", "otherPoint", "ball"),
            draw: (context, time) => growingNet(context, { order: nets.order, kept, size, balls }, time),
            caption: () => words.net(facts),
          };
        },
      };
    });
  },
});

/** The net is the first `size` points of the order, of which the level above had `kept`. */
interface Level {
  order: number[];
  kept: number;
  size: number;
  balls: Rings[];
}

function growingNet(context: Context, { order, kept, size, balls }: Level, time: number): Shape[] {
  const { accent, ink, muted } = context.palette;
  // The points kept from the level above come first, together.
  const progress = (i: number) => (i < kept ? time * 6 : inTurn(time, i - kept + 1, size - kept + 1));
  const fill = { fill: accent, alpha: size > 60 ? 0.1 : 0.055 };
  const rim = { stroke: accent, width: 1, alpha: 0.45 };
  const dot = dotSize(context);
  const chosen = order.slice(kept, size);
  const sizes = chosen.map((_, i) => dot * 1.35 * ease(progress(i + kept) * 3));
  return [
    ...balls.flatMap((ball, i) =>
      (size > 120 ? [fill] : [fill, rim]).flatMap((paint) =>
        growingBall(context, ball, item(order, i), progress(i), paint),
      ),
    ),
    marks("dot", placesOf(context, order.slice(kept)), dot * 0.75, { fill: muted }),
    ...(size === 1 ? sites(context, muted) : []),
    dots(context, placesOf(context, order.slice(0, kept)), ink, dot * 1.35),
    dots(context, placesOf(context, chosen), accent, sizes),
    ...depot(context),
  ];
}
