import type { Framing } from "../viewer/frame.ts";

/** How many routes there are to choose one from. The DP's own may be more than the final ones. */
export const routesOn = ({ shown: { run } }: Framing): number =>
  Math.max(run.solution?.routes.length ?? 0, run.trace?.routes.length ?? 0);
