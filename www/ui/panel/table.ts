// A cluster's real table from the DP. Pointing at a row draws it on the canvas, and a click pins it.

import type { Cell, RowDetail, Table } from "../../../pkg/portal_routes.js";
import { cameraFor } from "../../draw/camera.ts";
import { paint } from "../../draw/canvas.ts";
import { GLUING_STEPS } from "../../draw/chapters/gluing.ts";
import { palettes } from "../../draw/palette.ts";
import { clusterColour } from "../../draw/regions.ts";
import {
  type Clustered,
  clusterBox,
  isClustered,
  portalsAndPoints,
  walkLines,
  walksOf,
  wordedRow,
} from "../../draw/rows.ts";
import { currentMoment, stageOf } from "../../state/picture.ts";
import { pause, playTo, seek } from "../../state/playback.ts";
import { redraw, set, state } from "../../state/store.ts";
import { t } from "../../text/index.ts";
import { bound, type Child, h, live, liveText, region } from "../dom.ts";
import { button, iconButton, moveAmongRows, tableHead } from "../widgets.ts";

const PAGE = 12;
const [WIDTH, HEIGHT] = [64, 48];

/** The selected cluster, or else the one that a resting step is about. */
const shownCluster = (): number | undefined => {
  const id = state.cluster ?? (state.playing ? undefined : currentMoment()?.step.cluster);
  return state.position.chapter !== "dp" || state.run?.trace?.winners[id ?? -1] === undefined ? undefined : id;
};

const winnerOf = (cluster: number): number => state.run?.trace?.winners[cluster] ?? 0;

const rowOnView = (cluster: number): number => state.hoveredRow ?? state.row ?? winnerOf(cluster);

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
    h("div", { class: "inspector dp-table" }),
    () => [state.cluster, state.theme, ...parts()],
    () => {
      const [winning, ...pages] = parts();
      const { run } = state;
      if (!winning || !isClustered(run)) return null;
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
          rows.map((row) => tableRow(run, cluster, row)),
        ),
      );
      const leave = () => set({ hoveredRow: null });
      return [
        h(
          "h3",
          {},
          t.panel.table(run.hierarchy.clusters[cluster]?.level ?? 0),
          state.cluster !== null && iconButton("close", t.panel.deselect, () => set({ cluster: null, row: null })),
        ),
        h("p", { class: "aside" }, t.panel.rows(kept, cut, dominated)),
        h(
          "div",
          { class: "scroller", onpointerleave: (event: PointerEvent) => event.pointerType === "touch" || leave() },
          table,
          rows.length < kept && button(t.panel.moreRows, more, { "data-key": "more" }),
        ),
        madeFrom(run, cluster),
      ];
    },
  );
}

export function rowThumbnail(run: Clustered, cluster: number, detail: () => RowDetail | undefined): HTMLElement {
  return live(
    h("canvas", { width: WIDTH, height: HEIGHT }),
    () => [detail()],
    (canvas) => {
      const box = clusterBox(run, cluster, 1.1);
      const camera = cameraFor(box, WIDTH, HEIGHT);
      const [stage, own] = [stageOf(run, camera), detail()];
      const paths = own ? walkLines(stage, walksOf(own), { stroke: stage.palette.ink, width: 1.2 }) : [];
      const size = Math.min(2, 7 / Math.sqrt(run.hierarchy.clusters[cluster]?.members.length ?? 1));
      paint(canvas, [...paths, ...portalsAndPoints(stage, run, cluster, own, size)], camera, stage.palette.paper, 2);
    },
  );
}

function tableRow(run: Clustered, cluster: number, cell: Cell): HTMLElement {
  const { row, cost } = cell;
  const wins = row === winnerOf(cluster);
  const pin = (): void => {
    pause();
    set({ cluster, row, hoveredRow: null });
  };
  const props = {
    class: wins && "winner",
    tabindex: wins ? 0 : -1,
    "data-key": `row-${row}`,
    onpointerenter: () => set({ hoveredRow: row }),
    onclick: pin,
    onfocus: pin,
    onkeydown: moveAmongRows,
  };
  const star = wins && h("span", { role: "img", "aria-label": t.panel.winning, title: t.panel.winning }, "\u00a0★");
  const element = h(
    "tr",
    props,
    h(
      "td",
      {},
      rowThumbnail(run, cluster, () => run.details.row(cluster, row)),
      h("span", {}, String(row + 1), star),
    ),
    liveText(h("td"), () => wordedRow(run, cluster, cell, run.details.row(cluster, row)).replaceAll("; ", ";\n")),
    h("td", {}, t.number(cost)),
  );
  return bound(element, () => ({
    "aria-current": rowOnView(cluster) === row || null,
    "data-pinned": state.row === row,
  }));
}

/** The children's rows and the edges that were glued to make the row on view. */
function madeFrom(run: Clustered, cluster: number): HTMLElement {
  const detail = () => (shownCluster() === cluster ? run.details.row(cluster, rowOnView(cluster)) : undefined);
  const parts = () =>
    detail()?.children.flatMap((child) => [
      run.details.table(child.cluster, child.row, 1),
      run.details.row(child.cluster, child.row),
    ]) ?? [];
  const entry = (child: { cluster: number; row: number }): Child => {
    const [cell, own] = [
      run.details.table(child.cluster, child.row, 1)?.rows[0],
      run.details.row(child.cluster, child.row),
    ];
    if (!cell || !own?.customers.length) return null;
    const style = `--colour:${clusterColour({ palette: palettes[state.theme] }, run.hierarchy, child.cluster)}`;
    const open = button(t.panel.childRow(child.row + 1), () => set({ ...child, hoveredRow: null }), { class: "link" });
    return h(
      "li",
      { style },
      open,
      h("span", {}, wordedRow(run, cluster, cell, own)),
      h("span", {}, t.number(cell.cost)),
    );
  };
  const watchGluing = (): void => {
    set({ cluster, row: rowOnView(cluster) });
    seek({ chapter: "dp", time: 0 });
    playTo({ chapter: "dp", time: GLUING_STEPS - 1 });
  };
  return region(
    h("div", { class: "made-from" }),
    () => [detail(), state.theme, ...parts()],
    () => {
      const own = detail();
      if (!own?.children.length) return null;
      const { edges } = own.interface;
      const joining = edges.reduce((sum, { cost }) => sum + cost, 0);
      return [
        h("p", { class: "aside" }, t.panel.madeFrom(rowOnView(cluster) + 1)),
        h(
          "ul",
          {},
          own.children.map(entry),
          edges.length > 0 &&
            h(
              "li",
              { style: "--colour:var(--accent)" },
              h("span"),
              h("span", {}, t.panel.joiningEdges(edges.length)),
              h("span", {}, t.number(joining)),
            ),
        ),
        button(t.panel.watchGluing, watchGluing, { "data-key": "glue" }, "play"),
      ];
    },
  );
}
