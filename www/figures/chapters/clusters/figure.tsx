import type { Hierarchy } from "../../../../pkg/portal_routes.js";
import { clamp } from "../../../render/motion.ts";
import { item } from "../../../solver/run.ts";
import type { Step } from "../../figure.ts";
import { legendOf } from "../../parts/legend.ts";
import { clusterOf, outlineOf, spotlight } from "../../parts/regions.ts";
import { sites } from "../../parts/routes.ts";
import { chapter } from "../chapter.tsx";
import { clusterPicker } from "../picking.ts";
import { Tree } from "../tree.tsx";
import { ANIMATED_BALLS, carving } from "./carving.ts";
import { DiceControls, diceSteps } from "./dice.tsx";
import { words } from "./words.ts";

/** A first level with up to this many balls gives each its own step. */
const SINGLE_STEPS = 10;

const legend = legendOf("region", "carvingBall", "customer");

export const figure = chapter({
  words,
  needs: "hierarchy",
  control: "mu",
  picks: "cluster",
  isOfOneClustering: true,
  question: "ball",
  steps({ hierarchy, nets }) {
    if (!hierarchy || !nets) return [];
    const start: Step = {
      name: "draw",
      seconds: 1.6,
      async picture({ solve }) {
        const carved = await solve.ask("clustering", hierarchy.index);
        return {
          line: 0,
          legend,
          draw: (context) => [...sites(context), ...spotlight(context, carved, context.focus.cluster)],
          caption: () => words.draw({ mu: hierarchy.mu }),
          pick: clusterPicker(carved, 0),
        };
      },
    };
    const carvings = outlineOf(hierarchy).splits.flatMap((level, depth) => carvingSteps(hierarchy, level, depth));
    return [start, ...carvings, ...diceSteps(hierarchy, nets)];
  },
  Body: ({ host, isSlide }) =>
    !isSlide && (
      <>
        <DiceControls host={host} />
        <Tree host={host} hierarchy={host.shown?.run.hierarchy} />
      </>
    ),
});

/** `depth` counts the levels above this one that have borders. */
function carvingSteps(hierarchy: Hierarchy, level: number, depth: number): Step[] {
  const { byLevel, splits } = outlineOf(hierarchy);
  const rank = new Map(hierarchy.order.map((point, i) => [point, i]));
  const turn = (id: number) => rank.get(clusterOf(hierarchy, id).centre) ?? 0;
  const ids = item(byLevel, level).toSorted((a, b) => turn(a) - turn(b));
  const { radius } = clusterOf(hierarchy, item(ids, 0));
  const facts = { level, radius, clusters: ids.length, isFirst: depth === 0, last: level === splits.at(-1) };

  const step = (from: number, to: number): Step => ({
    name: to < ids.length ? `ball-${to}` : depth === 0 ? "carved" : `level-${level}`,
    seconds: to - from === 1 ? 1 : clamp(ids.length * 0.2, 1.6, 3),
    isTelling: to === ids.length,
    isRepeat: depth > 0 || (from > 0 && to < ids.length),
    async picture({ solve }) {
      const centres = ids.map((id) => clusterOf(hierarchy, id).centre);
      const [carved, balls] = await Promise.all([
        solve.ask("clustering", hierarchy.index),
        ids.length <= ANIMATED_BALLS && radius > 0 ? solve.ask("balls", centres, radius) : null,
      ]);
      const taken = clusterOf(hierarchy, item(ids, from)).members.length;
      return {
        line: 3,
        legend,
        draw: (context, time) => carving(context, carved, { level, ids, balls, from, to }, time),
        caption: () => (to - from === 1 ? words.ball({ turn: to, of: ids.length, radius, taken }) : words.carve(facts)),
        pick: clusterPicker(carved, level),
      };
    },
  });
  return depth === 0 && ids.length <= SINGLE_STEPS ? ids.map((_, i) => step(i, i + 1)) : [step(0, ids.length)];
}
