// The routes one by one, and whether the paper's guarantee covers them.

import type { Solution } from "../../../pkg/portal_routes.js";
import { palettes } from "../../draw/palette.ts";
import { routeColours } from "../../draw/parts.ts";
import { item, type Run } from "../../solver/run.ts";
import { canKeepImproving, keepImproving } from "../../state/solving.ts";
import { set, state } from "../../state/store.ts";
import { t } from "../../text/index.ts";
import { bound, type Child, h, region } from "../dom.ts";
import { button, iconButton, moveAmongRows, tableHead } from "../widgets.ts";
import { itinerary } from "./itinerary.ts";

/** The exported files list every route. */
const LISTED_ROUTES = 200;

export function resultDetails(): HTMLElement {
  return region(
    h("div", { class: "inspector" }),
    () => [state.run?.solution, state.comparison, state.theme],
    () => {
      const { run } = state;
      if (!run?.solution?.routes.length) return null;
      const isAsymmetric = run.scene.problem.metric.kind === "asymmetric";
      const about = h("p", { class: "aside" }, t.panel.pickRoute, isAsymmetric && ` ${t.panel.asDriven}`);
      return [
        comparison(run.solution),
        improving(),
        about,
        routeList(run, run.solution),
        itinerary(),
        guarantee(run.solution),
      ];
    },
  );
}

function improving(): Child {
  const isPossible = state.run?.scene.parameters.polish && !state.run.solution?.optimal && !state.deck?.isPlaying;
  if (!isPossible) return null;
  const more = bound(button(t.page.keepImproving, keepImproving), () => ({ disabled: !canKeepImproving() }));
  return h("div", { class: "improving" }, more, h("span", { class: "aside" }, t.page.keepImprovingHint));
}

function comparison({ cost }: Solution): Child {
  if (!state.comparison) return null;
  return h(
    "div",
    { class: "comparison" },
    h(
      "h3",
      {},
      state.comparison.name,
      iconButton("close", t.panel.removeComparison, () => set({ comparison: null })),
    ),
    h("p", { class: "aside" }, t.panel.comparison(state.comparison.cost, cost)),
  );
}

function routeList(run: Run, { routes, loads, lengths }: Solution): Child {
  const colours = routeColours({ run, palette: palettes[state.theme] }, routes);
  const { capacity } = run.scene.problem;
  const rows = routes.slice(0, LISTED_ROUTES).map((_, route) => {
    const [light, dim] = [() => set({ hoveredRoute: route }), () => set({ hoveredRoute: null })];
    const pick = () => set({ route: state.route === route ? null : route });
    const style = `--colour:${colours[route]};--share:${item(loads, route) / capacity}`;
    const row = h(
      "tr",
      {
        style,
        tabindex: route === 0 ? 0 : -1,
        onkeydown: (event: KeyboardEvent) => (event.key === "Enter" ? pick() : moveAmongRows(event)),
        onclick: pick,
        onpointerenter: light,
        onfocus: light,
        onpointerleave: dim,
        onblur: dim,
      },
      h("td", {}, String(route + 1)),
      h("td", {}, h("i", { class: "load" }), t.panel.load(item(loads, route), capacity)),
      h("td", {}, t.number(item(lengths, route))),
    );
    return bound(row, () => ({ "aria-current": state.route === route }));
  });
  return h(
    "div",
    { class: "scroller" },
    h(
      "table",
      { class: "routes" },
      tableHead(t.panel.route, t.panel.loadHeading, t.panel.length),
      h("tbody", {}, rows),
    ),
    routes.length > rows.length && h("p", { class: "aside" }, t.panel.moreRoutes(routes.length - rows.length)),
  );
}

function guarantee({ guarantee: { holds, unmet }, used, paper, cut, optimal, cost, lowerBound }: Solution): Child {
  const row = (name: string, inUse: number | null, papers: number | null) =>
    h(
      "tr",
      {},
      h("th", { scope: "row" }, name),
      [inUse, papers].map((value) => h("td", {}, value === null ? t.panel.unlimited : t.number(value))),
    );
  return h(
    "div",
    { class: "guarantee" },
    h(
      "h3",
      {},
      holds
        ? t.panel.guaranteeHolds
        : optimal
          ? t.panel.provedOptimal
          : lowerBound > 0
            ? t.panel.proved(cost / lowerBound - 1)
            : t.panel.nothingProved,
    ),
    h(
      "p",
      { class: "aside" },
      holds ? t.panel.guaranteeWhy : [lowerBound > 0 && `${t.panel.byBound(lowerBound)} `, t.panel.unmet(unmet)],
      " ",
      used.complete ? t.panel.nothingCut : !optimal && t.panel.cut(cut),
    ),
    h(
      "table",
      {},
      tableHead(t.panel.parameter, t.panel.inUse, t.panel.inPaper),
      h(
        "tbody",
        {},
        row(t.controls.density, used.density, paper.density),
        row(t.panel.mostPortals, mostPortals(), paper.portals),
        used.complete
          ? row(t.controls.segments, used.segments, null)
          : row(t.controls.lightness, used.lightness, paper.portals),
        row(t.controls.width, used.width, null),
      ),
    ),
    h("p", { class: "aside" }, t.panel.paperFacts(paper.dimension, paper.levels)),
  );
}

const mostPortals = (): number =>
  state.run?.portals?.ofCluster.reduce((most, own) => Math.max(most, own.length), 0) ?? 0;
