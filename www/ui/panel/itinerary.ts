// One route's stops in order.

import { closed, edgesOf } from "../../solver/edges.ts";
import { item } from "../../solver/run.ts";
import { set, state } from "../../state/store.ts";
import { t } from "../../text/index.ts";
import { nameOf } from "../canvas/point-editor.ts";
import { type Child, h, live, region } from "../dom.ts";
import { iconButton, tableHead } from "../widgets.ts";

/** The exported files list every stop. */
const LISTED_STOPS = 1000;

export function itinerary(): HTMLElement {
  const route = () => state.run?.solution?.routes[state.route ?? -1];
  const walk = () => closed(route() ?? []).slice(0, LISTED_STOPS + 1);
  const legs = () => route() && state.run?.details.lengths(edgesOf(walk()));
  const element = region(
    h("div", { class: "itinerary" }),
    () => [route(), legs()],
    () => route() && stops(state.route ?? 0, walk(), legs()?.map(([, , driven]) => driven) ?? []),
  );
  let last = state.route;
  return live(
    element,
    () => [state.route],
    () => {
      if (state.route !== last && state.route !== null) element.scrollIntoView({ block: "nearest" });
      last = state.route;
    },
  );
}

function stops(route: number, walk: number[], legs: number[]): Child {
  const { solution, scene } = state.run ?? {};
  if (!solution || !scene) return null;
  const words = t.panel.itinerary;
  const amounts =
    solution.deliveries?.[route] ?? item(solution.routes, route).map((stop) => item(scene.problem.demands, stop));
  // Summed from the end, so that the vehicle comes home with exactly nothing.
  const aboard = [0];
  for (const amount of amounts.toReversed()) aboard.push(amount + item(aboard, aboard.length - 1));
  aboard.reverse();
  const rows = walk.map((point, i) => {
    const figures = [point > 0 ? amounts[i - 1] : undefined, aboard[i], legs[i - 1]];
    const cells = figures.map((figure) => h("td", {}, figure !== undefined && t.number(figure)));
    return h("tr", {}, h("th", { scope: "row" }, point > 0 && `${i}. `, nameOf(point)), cells);
  });
  return [
    h(
      "h3",
      {},
      words.title(route + 1),
      iconButton("close", words.close, () => set({ route: null })),
    ),
    h(
      "div",
      { class: "scroller", tabindex: 0 },
      h("table", {}, tableHead(...words.headings), h("tbody", {}, rows)),
      amounts.length > LISTED_STOPS && h("p", { class: "aside" }, words.more(amounts.length - LISTED_STOPS)),
    ),
  ];
}
