// A cluster's real table from the DP. Pointing at a row draws it on the canvas.

import type { Segment, Table } from "../../../pkg/portal_routes.js";
import { palettes } from "../../draw/palette.ts";
import { clusterColour } from "../../draw/regions.ts";
import { currentMoment } from "../../state/picture.ts";
import { pause } from "../../state/playback.ts";
import { redraw, set, state } from "../../state/store.ts";
import { t } from "../../text/index.ts";
import { bound, type Child, h, region } from "../dom.ts";
import { button, iconButton, moveAmongRows, tableHead } from "../widgets.ts";

const PAGE = 25;

/** The selected cluster, or else the one that a resting step is about. */
const shownCluster = (): number | undefined => {
  const id = state.cluster ?? (state.playing ? undefined : currentMoment()?.step.cluster);
  return state.run?.trace?.winners[id ?? -1] === undefined ? undefined : id;
};

const winnerOf = (cluster: number): number => state.run?.trace?.winners[cluster] ?? 0;

export function dpTable(): HTMLElement {
  let paging = { cluster: -1, pages: 1 };
  const parts = (): (Table | undefined)[] => {
    const [cluster, details] = [shownCluster(), state.run?.details];
    if (cluster === undefined || !details) return [];
    if (paging.cluster !== cluster) paging = { cluster, pages: 1 };
    const pages = Array.from({ length: paging.pages }, (_, page) => details.table(cluster, page * PAGE, PAGE));
    return [details.table(cluster, winnerOf(cluster), 1), ...pages];
  };
  const more = (): void => {
    paging.pages++;
    redraw();
  };
  return region(
    h("div", { class: "dp-table" }),
    () => [state.cluster, ...parts()],
    () => {
      const [winning, ...pages] = parts();
      if (!winning) return null;
      const { cluster, kept, cut, dominated } = winning;
      const others = pages.flatMap((page) => page?.rows ?? []).filter(({ row }) => row !== winnerOf(cluster));
      const rows = [...winning.rows, ...others];

      const table = h(
        "table",
        {},
        tableHead(t.panel.row, t.panel.configuration, t.panel.cost),
        h(
          "tbody",
          {},
          rows.map((row) => tableRow(cluster, row)),
        ),
      );
      const leave = () => set({ row: null });
      return [
        h(
          "h3",
          {},
          t.panel.table(state.run?.hierarchy?.clusters[cluster]?.level ?? 0),
          state.cluster !== null && iconButton("close", t.panel.deselect, () => set({ cluster: null, row: null })),
        ),
        h("p", { class: "aside" }, t.panel.rows(kept, cut, dominated)),
        h(
          "div",
          { class: "scroller", onpointerleave: (event: PointerEvent) => event.pointerType === "touch" || leave() },
          table,
          rows.length < kept && button(t.panel.moreRows, more, { "data-key": "more" }),
        ),
        madeFrom(cluster),
      ];
    },
  );
}

function configuration(segments: Segment[]): Child {
  const chip = ({ in: from, out, load, depot }: Segment) =>
    h("span", { class: "chip" }, `${from}, ${out}, ${t.number(load)}, ${depot ? t.panel.yes : t.panel.no}`);
  return segments.length === 0 ? h("span", { class: "aside" }, t.panel.noSegments) : segments.map(chip);
}

function tableRow(cluster: number, { row, cost, segments }: Table["rows"][number]): HTMLElement {
  const wins = row === winnerOf(cluster);
  const point = (): void => {
    if (state.playing) pause();
    set({ row });
  };
  const element = h(
    "tr",
    {
      class: wins && "winner",
      tabindex: wins ? 0 : -1,
      "data-key": `row-${row}`,
      onpointerenter: point,
      onfocus: point,
      onkeydown: moveAmongRows,
    },
    h(
      "td",
      {},
      String(row + 1),
      wins && h("span", { role: "img", "aria-label": t.panel.winning, title: t.panel.winning }, "\u00a0★"),
    ),
    h("td", {}, configuration(segments)),
    h("td", {}, t.number(cost)),
  );
  return bound(element, () => ({ "aria-current": (state.row ?? winnerOf(cluster)) === row || null }));
}

/** The children's rows that were glued to make the row on view. */
function madeFrom(cluster: number): HTMLElement {
  const row = () => state.row ?? winnerOf(cluster);
  const tables = () => {
    const details = shownCluster() === cluster ? state.run?.details : undefined;
    return details?.row(cluster, row())?.children.map((child) => details.table(child.cluster, child.row, 1)) ?? [];
  };
  const entry = (table: Table | undefined): Child => {
    const [made, hierarchy] = [table?.rows[0], state.run?.hierarchy];
    if (!table || !made || !hierarchy) return null;
    const style = `--colour:${clusterColour({ palette: palettes[state.theme] }, hierarchy, table.cluster)}`;
    const open = button(t.panel.childRow(made.row + 1), () => set({ cluster: table.cluster, row: made.row }), {
      class: "link",
    });
    return h("li", { style }, open, h("span", {}, configuration(made.segments)), h("span", {}, t.number(made.cost)));
  };
  return region(
    h("div", { class: "made-from" }),
    () => [row(), state.theme, ...tables()],
    () =>
      tables().length > 0 && [
        h("p", { class: "aside" }, t.panel.madeFrom(row() + 1)),
        h("ul", {}, tables().map(entry)),
      ],
  );
}
