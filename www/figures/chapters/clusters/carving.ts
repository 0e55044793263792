// The animation in which each ball in turn carves out its cluster.

import { ease, inTurn } from "../../../render/motion.ts";
import type { Shape } from "../../../render/shapes.ts";
import { faded, marks } from "../../../render/shapes.ts";
import type { Rings } from "../../../solver/run.ts";
import { item } from "../../../solver/run.ts";
import type { Context } from "../../parts/context.ts";
import type { Carving } from "../../parts/regions.ts";
import { borders, clusterColour, clusterOf, members, outlineOf, spotlight, tinted } from "../../parts/regions.ts";
import { dotSize, growingBall, onGraph, placesOf, sites } from "../../parts/routes.ts";

/** A level with more clusters than this appears at once. */
export const ANIMATED_BALLS = 120;

interface Turn {
  level: number;
  /** The level's clusters in carving order. Those from `from` to `to` are being carved now. */
  ids: number[];
  from: number;
  to: number;
  /** Null if the level appears at once. */
  balls: Rings[] | null;
}

export function carving(
  context: Context,
  carved: Carving,
  { level, ids, from, to, balls }: Turn,
  time: number,
): Shape[] {
  const { hierarchy } = carved;
  const { byLevel, splits } = outlineOf(hierarchy);
  const progress = (i: number) => (i < from ? 1 : i >= to ? 0 : balls ? inTurn(time, i - from, to - from) : time);
  const isSingle = to - from === 1;

  const active = (balls ?? []).flatMap((rings, i): Shape[] => {
    const now = progress(i);
    if (now <= 0 || (now >= 1 && !(isSingle && i === from))) return [];
    const id = item(ids, i);
    const stroke = clusterColour(context, hierarchy, id);
    const { centre } = clusterOf(hierarchy, id);
    const ball = [
      ...growingBall(context, rings, centre, now * 1.7, { stroke, width: 1.6, dash: [5, 5] }),
      marks("dot", placesOf(context, [centre]), dotSize(context) + 4, { stroke, width: 1.6 }),
    ];
    const region = now < 1 ? tinted(context, carved, [id], ease(now * 2.5 - 1.3)) : [];
    return [...region, ...faded(ball, isSingle && !onGraph(context) ? 1 : 4 - 4 * now)];
  });
  const parents = byLevel[splits.findLast((above) => above < level) ?? -1] ?? [];
  const finished = ids.filter((_, i) => progress(i) >= 1);
  const coloured = ids.filter((_, i) => progress(i) > 0.6);
  return [
    ...tinted(context, carved, parents, 1 - 0.65 * ease(time * 3)),
    ...borders(context, carved, level),
    ...(balls ? tinted(context, carved, finished) : tinted(context, carved, ids, ease(time))),
    ...active,
    ...sites(context, context.palette.muted),
    ...members(context, hierarchy, coloured),
    ...spotlight(context, carved, context.focus.cluster),
  ];
}
