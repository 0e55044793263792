// What the panel says about each step.

import { tell } from "../tell.ts";

export const story = {
  empty: () =>
    tell(
      "An empty map",
      "Click anywhere to add a customer. The square is the depot, where every route starts and ends.",
    ),
  working: () => tell("Working…", "The solver has not reached this stage yet."),
  notReached: () => tell("Not reached", "The solver ended before this stage."),
  noExample: () =>
    tell(
      "No small cluster to look into",
      "This needs a cluster of up to six customers that has several children. A smaller s, in the Nets chapter, makes some.",
    ),
};
