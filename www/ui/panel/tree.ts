// The hierarchy as a tree. Pointing at a node lights its region on the canvas, and the other way round.

import type { Hierarchy } from "../../../pkg/portal_routes.js";
import { palettes } from "../../draw/palette.ts";
import { clusterColour, clusterOf, outlineOf } from "../../draw/regions.ts";
import { item } from "../../solver/run.ts";
import { pause } from "../../state/playback.ts";
import { set, state } from "../../state/store.ts";
import { t } from "../../text/index.ts";
import { bound, type Child, h, liveText, region, svg } from "../dom.ts";

const [WIDTH, MARGIN, ROW] = [320, 16, 30];
/** A level with more clusters than this has no room. */
const WIDEST_LEVEL = 160;

function shownHierarchy(): Hierarchy | undefined {
  if (state.position.chapter !== "derandomize") return state.run?.hierarchy;
  return state.clustering === null ? undefined : state.run?.details.clustering(state.clustering)?.hierarchy;
}

export function tree(): HTMLElement {
  return region(
    h("div", { class: "tree" }),
    () => [shownHierarchy(), state.theme],
    () => {
      const hierarchy = shownHierarchy();
      if (!hierarchy) return null;
      const summary = liveText(h("p", { class: "aside", "aria-live": "polite" }), () => describe(hierarchy));
      return [h("h3", {}, t.panel.hierarchy), drawing(hierarchy), summary];
    },
  );
}

function describe(hierarchy: Hierarchy): string {
  const id = state.hoveredCluster ?? state.cluster ?? -1;
  const cluster = hierarchy.clusters[id];
  if (!cluster) return t.panel.pickCluster;
  const portals =
    hierarchy === state.run?.hierarchy && state.position.chapter !== "clusters"
      ? state.run.portals?.ofCluster[id]?.length
      : undefined;
  return t.panel.cluster({
    level: cluster.level,
    points: cluster.members.length,
    children: cluster.children.length,
    portals,
  });
}

function select(cluster: number | null): void {
  pause();
  set({ cluster, hoveredCluster: null, row: null });
}

function drawing(hierarchy: Hierarchy): Child {
  const { byLevel, splits } = outlineOf(hierarchy);
  const levels = [0, ...splits.filter((level, depth) => depth === 0 || item(byLevel, level).length <= WIDEST_LEVEL)];
  const rows = levels.map((level) => item(byLevel, level));
  const parentOf = (id: number): number | null => {
    let { parent } = clusterOf(hierarchy, id);
    while (parent !== null && !levels.includes(clusterOf(hierarchy, parent).level))
      parent = clusterOf(hierarchy, parent).parent;
    return parent;
  };
  const childrenOf = Map.groupBy(rows.flat(), parentOf);

  // Leaves are spread evenly, and a parent stands over the middle of its children.
  const xs = new Map<number, number>();
  const spacing = (WIDTH - MARGIN - 6) / (rows.at(-1)?.length ?? 1);
  let leaves = 0;
  const layOut = (id: number): number => {
    const below = childrenOf.get(id)?.map(layOut);
    xs.set(id, below ? (item(below, 0) + item(below, below.length - 1)) / 2 : MARGIN + spacing * (leaves++ + 0.5));
    return xs.get(id) ?? 0;
  };
  layOut(0);
  const y = (id: number) => 12 + ROW * levels.indexOf(clusterOf(hierarchy, id).level);
  const x = (id: number) => xs.get(id) ?? 0;

  const branches = rows.flat().map((id) => {
    const parent = parentOf(id);
    return parent === null
      ? ""
      : `M${x(id)} ${y(id)}C${x(id)} ${y(id) - 18} ${x(parent)} ${y(parent) + 18} ${x(parent)} ${y(parent)}`;
  });
  const nodes = rows.flat().map((id) =>
    svg("circle", {
      cx: x(id),
      cy: y(id),
      r: Math.min(6.5, Math.max(1, 0.42 * spacing * Math.sqrt(childrenOf.get(id)?.length ?? 1))),
      fill: id === 0 ? "var(--ink)" : clusterColour({ palette: palettes[state.theme] }, hierarchy, id),
      "data-cluster": id,
      onclick: () => select(id === state.cluster ? null : id),
      onpointerenter: () => set({ hoveredCluster: id }),
      onpointerleave: () => set({ hoveredCluster: null }),
    }),
  );
  /** The node that stands for a cluster of a level that is not drawn. */
  const drawn = (id: number | null) => (id === null || !hierarchy.clusters[id] ? null : xs.has(id) ? id : parentOf(id));
  const ring = (name: string, id: () => number | null) =>
    bound(svg("circle", { class: name, r: 9 }), () => {
      const node = drawn(id());
      return { "data-on": node, cx: x(node ?? 0), cy: y(node ?? 0) };
    });

  const onkeydown = (event: KeyboardEvent): void => {
    const id = drawn(state.cluster) ?? 0;
    const row = item(rows, levels.indexOf(clusterOf(hierarchy, id).level)).toSorted((a, b) => x(a) - x(b));
    const moves = {
      ArrowUp: parentOf(id),
      ArrowDown: childrenOf.get(id)?.[0],
      ArrowLeft: row[row.indexOf(id) - 1],
      ArrowRight: row[row.indexOf(id) + 1],
    };
    if (!(event.key in moves)) return;
    event.preventDefault();
    select(moves[event.key as keyof typeof moves] ?? id);
  };
  return svg(
    "svg",
    {
      viewBox: `0 0 ${WIDTH} ${ROW * levels.length - 6}`,
      tabindex: 0,
      role: "application",
      "aria-label": t.panel.treeKeys,
      "data-key": "tree",
      onkeydown,
    },
    levels.map((level, row) => svg("text", { x: 0, y: 15 + ROW * row }, String(level))),
    svg("path", { d: branches.join("") }),
    nodes,
    ring("hovered", () => state.hoveredCluster),
    ring("selected", () => state.cluster),
  );
}
