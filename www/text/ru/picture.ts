import type { Text } from "../en/index.ts";
import { type NamedSegment, wordedSum } from "../tell.ts";
import { n, noun } from "./words.ts";

const finishedRoutes = noun("готовый маршрут", "готовых маршрута", "готовых маршрутов");

function segment({ ends, load }: NamedSegment): string {
  const [first, second] = ends.filter(Boolean);
  const way = !second
    ? `от склада до ${first}`
    : first === second
      ? `вход и выход в ${first}`
      : `вход ${first}, выход ${second}`;
  return `${way}, спрос ${n(load)}`;
}

export const picture: Text["picture"] = {
  added: (length) => (length < 0 ? n(length) : `+${n(length)}`),
  scale: (metres, latitude) =>
    (metres < 1000 ? `${n(metres)} м` : `${n(metres / 1000)} км`) +
    (latitude === undefined ? "" : ` на ${Math.abs(latitude)}° ${latitude < 0 ? "ю" : "с"}. ш.`),
  demand: (demand) => `спрос ${n(demand)}`,
  cost: (cost) => `стоимость ${n(cost)}`,
  row: (segments, finished) =>
    [...segments.map(segment), ...(finished > 0 ? [finishedRoutes(finished)] : [])].join("; ") || "сквозных путей нет",
  sum: (f) => wordedSum(f, n),
};
