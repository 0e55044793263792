import { customers, n } from "../../../text/en/words.ts";
import type { Facts } from "../../../text/tell.ts";

export const en = {
  title: "Draw your own routes",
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
};
