import { n, points } from "../../../text/en/words.ts";
import type { Facts } from "../../../text/tell.ts";

export const en = {
  title: "Predict the next net point",
  name: "Next net point",
  none: "This needs a map with at least five points apart.",
  prompt: (size: number) =>
    `The net has ${points(size)} so far. The point farthest from all of them joins next. Which is it?`,
  chosen: "in the net",
  verdict: (f: Facts<"own" | "best" | "point">, isRight: boolean) =>
    isRight
      ? `Right: it is ${n(f.own)} from the net, and no point is farther.`
      : `Yours is ${n(f.own)} from the net, but point ${f.point} is ${n(f.best)} from it.`,
};
