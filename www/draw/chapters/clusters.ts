import type { Hierarchy } from "../../../pkg/portal_routes.js";
import { item } from "../../solver/run.ts";
import { t } from "../../text/index.ts";
import { clamp, ease, inTurn } from "../motion.ts";
import { dotSize, growingBall, onGraph, placesOf, sites } from "../parts.ts";
import { borders, carvingOf, clusterColour, clusterOf, members, outlineOf, spotlight, tinted } from "../regions.ts";
import { faded, marks, type Shape } from "../shapes.ts";
import type { Chapter, Stage, Step } from "../stage.ts";
import { diceSteps } from "./dice.ts";

/** A first level with up to this many balls gives each its own step. */
const SINGLE_STEPS = 10;
/** A level with more clusters than this appears at once. */
const ANIMATED_BALLS = 120;

export const clusters: Chapter = {
  legend: ["region", "carvingBall", "site"],
  steps({ hierarchy, nets }): Step[] {
    if (!hierarchy || !nets) return [];
    const { byLevel, splits } = outlineOf(hierarchy);
    const rank = new Map(hierarchy.order.map((point, i) => [point, i]));
    const turn = (id: number) => rank.get(clusterOf(hierarchy, id).centre) ?? 0;

    const start: Step = {
      seconds: 1.6,
      line: 0,
      level: 0,
      draw: (stage) => [...sites(stage), ...spotlight(stage, carvingOf(stage, hierarchy), stage.focus.cluster)],
      tell: () => t.story.draw({ mu: hierarchy.mu }),
    };
    const carve = (level: number, depth: number): Step[] => {
      const ids = item(byLevel, level).toSorted((a, b) => turn(a) - turn(b));
      const { radius } = clusterOf(hierarchy, item(ids, 0));
      const previous = splits[depth - 1] ?? 0;
      const step = (from: number, to: number): Step => ({
        seconds: to - from === 1 ? 1 : clamp(ids.length * 0.2, 1.6, 3),
        line: 3,
        telling: to === ids.length,
        name: depth === 0 && to === ids.length ? "carved" : undefined,
        level,
        draw: (stage, time) => carving(stage, hierarchy, level, ids, from, to, time),
        tell: () =>
          to - from === 1
            ? t.story.ball({
                level,
                previous,
                radius,
                turn: to,
                of: ids.length,
                taken: clusterOf(hierarchy, item(ids, from)).members.length,
              })
            : t.story.carve({ level, previous, radius, clusters: ids.length, last: level === splits.at(-1) }),
      });
      return depth === 0 && ids.length <= SINGLE_STEPS ? ids.map((_, i) => step(i, i + 1)) : [step(0, ids.length)];
    };
    return [start, ...splits.flatMap(carve), ...diceSteps(hierarchy, nets)];
  },
};

/** `ids` is the level in carving order; those from `from` to `to` are being carved now. */
function carving(
  stage: Stage,
  hierarchy: Hierarchy,
  level: number,
  ids: number[],
  from: number,
  to: number,
  time: number,
) {
  const carved = carvingOf(stage, hierarchy);
  const { radius } = clusterOf(hierarchy, item(ids, 0));
  const centres = ids.map((id) => clusterOf(hierarchy, id).centre);
  const animated = ids.length <= ANIMATED_BALLS && radius > 0;
  const balls = animated ? stage.run.details.balls(`carve ${level}`, () => centres, radius) : undefined;
  const progress = (i: number) => (i < from ? 1 : i >= to ? 0 : animated ? inTurn(time, i - from, to - from) : time);
  const single = to - from === 1;

  const active = (animated ? ids : []).flatMap((id, i): Shape[] => {
    const now = progress(i);
    if (now <= 0 || (now >= 1 && !(single && i === from))) return [];
    const stroke = clusterColour(stage, hierarchy, id);
    const centre = item(centres, i);
    const ball = [
      ...growingBall(stage, balls?.[i] ?? [], centre, now * 1.7, { stroke, width: 1.6, dash: [5, 5] }),
      marks("dot", placesOf(stage, [centre]), dotSize(stage) + 4, { stroke, width: 1.6 }),
    ];
    const region = now < 1 ? tinted(stage, carved, [id], ease(now * 2.5 - 1.3)) : [];
    return [...region, ...faded(ball, single && !onGraph(stage) ? 1 : 4 - 4 * now)];
  });
  const parents = outlineOf(hierarchy).splits.findLast((above) => above < level);
  return [
    ...(parents === undefined
      ? []
      : tinted(stage, carved, item(outlineOf(hierarchy).byLevel, parents), 1 - 0.65 * ease(time * 3))),
    ...borders(stage, carved, level),
    ...(animated
      ? tinted(
          stage,
          carved,
          ids.filter((_, i) => progress(i) >= 1),
        )
      : tinted(stage, carved, ids, ease(time))),
    ...active,
    ...sites(stage, stage.palette.muted),
    ...members(
      stage,
      hierarchy,
      ids.filter((_, i) => progress(i) > 0.6),
    ),
    ...spotlight(stage, carved, stage.focus.cluster),
  ];
}
