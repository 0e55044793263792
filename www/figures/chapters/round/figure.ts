import { between, ease } from "../../../render/motion.ts";
import { faded, lines, marks, type Shape } from "../../../render/shapes.ts";
import type { Rings } from "../../../solver/run.ts";
import { customerCount, item } from "../../../solver/run.ts";
import { t, translated } from "../../../text/index.ts";
import type { Context } from "../../parts/context.ts";
import { legendOf } from "../../parts/legend.ts";
import { BALL_LIMIT, depot, dotSize, dots, growingBall, LABEL_LIMIT, label, placesOf } from "../../parts/routes.ts";
import { chapter } from "../chapter.tsx";
import { en } from "./en.ts";
import { ru } from "./ru.ts";

const words = translated({ en, ru });

const legend = legendOf("site", "snapped", "ball");

export const figure = chapter({
  words,
  needs: "hierarchy",
  control: "epsilon",
  steps({ rounded, plan, scene }) {
    if (!rounded || !plan) return [];
    const customers = customerCount(scene);
    const moved = rounded.siteOf.flatMap((site, point) => (site === point ? [] : point));
    const receivers = new Set(moved.map((point) => item(rounded.siteOf, point)));
    const facts = { customers, epsilon: plan.used.epsilon, unit: rounded.unit, moved: moved.length };

    const centres = (rounded.sites.length > BALL_LIMIT ? [...receivers] : rounded.sites).slice(0, BALL_LIMIT);
    const growing = (context: Context, balls: Rings[], time: number): Shape[] => {
      const paint = { fill: context.palette.accent, alpha: 0.14 };
      return balls.flatMap((ball, i) => growingBall(context, ball, item(centres, i), time, paint));
    };

    const sliding = (context: Context, slide: number): Shape[] => {
      const { accent, ink, muted } = context.palette;
      const size = dotSize(context);
      const from = placesOf(context, moved);
      const now = moved.map((point, i) =>
        between(item(from, i), item(context.points, item(rounded.siteOf, point)), slide),
      );
      const tracks = from.map((start, i) => [start, item(now, i)]);
      const sizes = rounded.sites.slice(1).map((site) => size * (receivers.has(site) ? 1 + 0.4 * slide : 1));
      return [
        lines(tracks, { stroke: muted, width: 1, alpha: 0.6 }),
        marks("dot", from, size * 0.7, { stroke: muted, width: 1, alpha: 0.6 * slide }),
        dots(context, now, ink),
        dots(context, placesOf(context, rounded.sites.slice(1)), accent, sizes),
        ...depot(context),
      ];
    };

    const demands = (context: Context): Shape[] =>
      rounded.sites.flatMap((site, i) => {
        const shown =
          site > 0 && (rounded.sites.length <= LABEL_LIMIT || (receivers.has(site) && receivers.size <= LABEL_LIMIT));
        const colour = receivers.has(site) ? context.palette.accent : context.palette.muted;
        return shown
          ? label(context, item(context.points, site), t.number(item(rounded.demands, i)), [0, -15], colour)
          : [];
      });

    return [
      {
        name: "net",
        seconds: 2,
        async picture({ solve }) {
          const balls = await solve.ask("balls", centres, rounded.unit);
          return {
            line: 1,
            legend,
            draw: (context, time) => [...growing(context, balls, time * 2), ...sliding(context, 0)],
            caption: () => words.roundNet({ ...facts, sites: rounded.sites.length - 1 }),
          };
        },
      },
      {
        name: "snap",
        seconds: moved.length > 0 ? 2.6 : 1.4,
        async picture({ solve }) {
          const balls = await solve.ask("balls", centres, rounded.unit);
          return {
            line: 2,
            legend,
            draw: (context, time) => [
              ...growing(context, balls, 1),
              ...sliding(context, ease(time * 1.6)),
              ...faded(demands(context), time * 4 - 2),
            ],
            caption: () => words.roundSnap(facts),
          };
        },
      },
    ];
  },
});
