import { isAlike } from "../scene/scene.ts";
import type { Framing } from "../viewer/frame.ts";
import { frameOf } from "../viewer/frame.ts";

const NO_ROUTE = -1;

/** The number of routes in this picture. Each stage has its own routes, so they are counted by drawing the picture. */
export function routesOn(framing: Framing): number {
  const { shown, view } = framing;
  const drawn = (onlyRoute: number | null) =>
    frameOf({
      ...framing,
      time: 1,
      view: { ...view, hidden: [] },
      shown: { ...shown, view: { ...shown.view, onlyRoute } },
    }).shapes;
  const none = drawn(NO_ROUTE);
  if (isAlike(drawn(null), none)) return 0;
  const { solution, trace, trials = [] } = shown.run;
  let count = Math.max(...[solution, trace, ...trials].map((stage) => stage?.routes.length ?? 0));
  while (count > 0 && isAlike(drawn(count - 1), none)) count--;
  return count;
}
