// The bargain of portals for one cluster: the detour that they cost, beside the rows that they save.

import type { TableSize } from "../../../pkg/portal_routes.js";
import { crossingsOf, ownEdge, totalDetour, toyCluster } from "../../draw/chapters/detours.ts";
import { isClustered } from "../../draw/rows.ts";
import { currentMoment } from "../../state/picture.ts";
import { set, state } from "../../state/store.ts";
import { t } from "../../text/index.ts";
import { bound, type Child, h, liveText, region } from "../dom.ts";
import { button, field, numberInput } from "../widgets.ts";

const isOnView = (): boolean => currentMoment()?.step.toy === "edge";

function subject() {
  const { run } = state;
  const cluster = isOnView() && isClustered(run) ? toyCluster(run, state) : undefined;
  return isClustered(run) && cluster !== undefined ? { run, cluster } : null;
}

export function tradeOff(): HTMLElement {
  let last: { detour: number; portals: number; withPortals: TableSize; everyPoint: TableSize } | undefined;
  /** Until the worker has answered, the last numbers stay, so that the slider does not move under the pointer. */
  const latest = () => {
    const now = subject();
    const [crossings, sizes] = now ? [crossingsOf(now.run, now.cluster), now.run.details.sizes(now.cluster)] : [];
    if (crossings && sizes) last = { detour: totalDetour(crossings), portals: sizes.withPortals.portals, ...sizes };
    return { isStale: !(crossings && sizes), ...last };
  };
  const card = (name: string, heading: string, value: number | undefined, figure: string, note: string) =>
    h(
      "div",
      {},
      h("span", {}, heading),
      h("b", { "data-testid": name, "data-value": value }, figure),
      h("span", {}, note),
    );
  const cards = region(
    h("div", { class: "trade-off", "aria-live": "polite" }),
    () => [isOnView(), latest().detour, latest().withPortals, latest().everyPoint],
    () => {
      const { detour, portals = 0, withPortals, everyPoint } = latest();
      const words = t.panel.tradeOff;
      return (
        isOnView() && [
          card(
            "detour",
            words.cost,
            detour,
            detour === undefined ? "…" : t.picture.added(detour),
            words.through(portals),
          ),
          card(
            "rows",
            words.saving,
            withPortals?.rows,
            withPortals ? words.rows(withPortals) : "…",
            everyPoint ? words.against(everyPoint) : "",
          ),
        ]
      );
    },
  );
  return bound(cards, () => ({ "aria-busy": isOnView() && latest().isStale }));
}

/** The viewer's own edge, in words and for the keyboard. */
export function edgeControls(): HTMLElement {
  const verdict = (): string => {
    const now = subject();
    const edge = now && ownEdge(now.run, now.cluster, state);
    if (!edge?.isMeasured) return t.panel.edge.none;
    return edge.crossing ? t.panel.edge.crosses(edge.crossing) : t.panel.edge.free;
  };
  const end = (side: 0 | 1): Child =>
    numberInput(
      () => state.edge?.[side] ?? 0,
      (point) => set({ edge: side === 0 ? [point, state.edge?.[1] ?? 0] : [state.edge?.[0] ?? 0, point] }),
      { min: 0, max: state.scene.problem.points.length - 1, step: 1 },
    );
  return region(
    h("div", { class: "own-edge" }),
    () => [isOnView(), state.scene.problem.points.length],
    () =>
      isOnView() && [
        liveText(h("p", { "aria-live": "polite" }), verdict),
        h(
          "details",
          {},
          h("summary", {}, t.panel.edge.byNumbers),
          h(
            "div",
            { class: "actions" },
            field(t.panel.edge.from, end(0)),
            field(t.panel.edge.to, end(1)),
            button(t.panel.edge.remove, () => set({ edge: null })),
          ),
        ),
      ],
  );
}
