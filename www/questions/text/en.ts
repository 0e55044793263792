// The words of the questions.

import { customers, n, points } from "../../text/en/words.ts";
import type { Facts } from "../../text/tell.ts";

export const en = {
  questions: "Questions",
  close: "Back to the algorithm",
  check: "Check",
  again: "Try again",
  another: "Another one",
  byNumber: "Point by its number",
  pick: "Pick",
  yours: "your answer",
  answer: "the answer",
  routes: {
    name: "Your routes",
    none: "This needs a map with customers, each of whom one vehicle can serve.",
    prompt: (capacity: number | null): string =>
      capacity === null
        ? "Click or drag through the customers in the order of your tour."
        : `Click or drag through customers to draw a route, and click the depot to end it. A vehicle carries ${n(capacity)}, and takes no one beyond that.`,
    left: (count: number) => `${customers(count)} left to serve.`,
    yours: "your routes",
    best: "the best found",
    verdict: (f: Facts<"cost" | "scheme" | "best" | "lowerBound">) =>
      `Your routes cost ${n(f.cost)}. The scheme’s cost ${n(f.scheme)}, and the best found ${n(f.best)}.${f.lowerBound > 0 ? ` No routes cost less than ${n(f.lowerBound)}.` : ""}`,
  },
  net: {
    name: "Next net point",
    none: "This needs a map with at least five points apart.",
    prompt: (size: number) =>
      `The net has ${points(size)} so far. The point farthest from all of them joins next. Which is it?`,
    chosen: "in the net",
    verdict: (f: Facts<"own" | "best" | "point">, isRight: boolean) =>
      isRight
        ? `Right: it is ${n(f.own)} from the net, and no point is farther.`
        : `Yours is ${n(f.own)} from the net, but point ${f.point} is ${n(f.best)} from it.`,
  },
  ball: {
    name: "Next ball",
    none: "This needs a map that balls cut into several clusters. A smaller s may do that.",
    prompt: (centre: number) =>
      `The next ball is as large as the dashed one, and centred on point ${centre}. Click every point that it takes.`,
    last: "the latest ball",
    centre: "the next centre",
    verdict: (f: Facts<"taken" | "missed" | "extra">) =>
      f.missed + f.extra === 0
        ? `Right: it takes ${points(f.taken)}.`
        : `It takes ${points(f.taken)}: those within its radius that no earlier ball has. Missed: ${n(f.missed)}; too many: ${n(f.extra)}.`,
  },
  glue: {
    name: "Glue a row",
    none: "This needs a cluster of up to six customers that has several children. A smaller s makes some.",
    prompt: (row: string, cost: number) =>
      `This cluster’s complete table has the row *${row}*, at ${n(cost)}. Pick a row from each child to glue it from.`,
    child: (number: number) => `Child ${number}`,
    verdict: (kept: string, rival: number | null, isRight: boolean) =>
      `${isRight ? "Right." : rival === null ? "The table glued it from other rows." : `Yours glue into that row too, but cost ${n(rival)}.`} The picture shows the gluing that it kept: ${kept}.`,
  },
};
