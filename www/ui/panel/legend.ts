import type { LegendKey } from "../../draw/stage.ts";
import { chapters } from "../../draw/timeline.ts";
import { currentMoment } from "../../state/picture.ts";
import { state } from "../../state/store.ts";
import { t } from "../../text/index.ts";
import { h, region, svg } from "../dom.ts";

import { inspectedCluster } from "./story.ts";

const disc = (r: number): string => `M${10 - r} 8a${r} ${r} 0 1 0 ${2 * r} 0a${r} ${r} 0 1 0 ${-2 * r} 0`;
const LINE = "M2 8h16";
const tint = (colour: string): string => `fill:var(--${colour});fill-opacity:.18;stroke:var(--${colour})`;

/** A path on a grid of 20 by 16, and its style. */
const SWATCHES: Record<LegendKey, [string, string]> = {
  depot: ["M6.5 4.5h7v7h-7z", "stroke:var(--ink);stroke-width:3.5"],
  customer: [disc(4), "fill:var(--ink)"],
  site: [disc(4), "fill:var(--accent)"],
  snapped: [disc(3), "stroke:var(--muted)"],
  ball: [disc(7), tint("accent")],
  netPoint: [disc(4.5), "fill:var(--accent)"],
  coarserPoint: [disc(4.5), "fill:var(--ink)"],
  otherPoint: [disc(2.6), "fill:var(--muted)"],
  region: ["M13 1.7a7 7 0 1 0 0 12.6a9 9 0 0 1 0-12.6z", tint("series")],
  carvingBall: [disc(7), "stroke:var(--series);stroke-dasharray:3 3"],
  portal: ["M10 2l6 6-6 6-6-6z", "stroke:var(--series);stroke-width:1.8"],
  usedPortal: ["M10 2l6 6-6 6-6-6z", "fill:var(--accent)"],
  centre: [disc(6), "stroke:var(--accent);stroke-width:1.8"],
  straightEdge: [LINE, "stroke:var(--ink);stroke-width:1.6;stroke-dasharray:4 4"],
  detour: ["M2 12l8-8 8 8", "stroke:var(--danger);stroke-width:2.6"],
  joiningEdge: [LINE, "stroke:var(--accent);stroke-width:2.6"],
  segment: [LINE, "stroke:var(--accent);stroke-width:2.6"],
  portalWalk: [LINE, "stroke:var(--accent);stroke-width:2.2;stroke-dasharray:1 4"],
  depotLeg: [LINE, "stroke:var(--accent);stroke-width:1.1"],
  route: [LINE, "stroke:var(--series);stroke-width:2.6"],
  rowPath: [LINE, "stroke:var(--ink);stroke-width:2"],
  childRow: [LINE, "stroke:var(--series);stroke-width:7;stroke-opacity:.45"],
  group: [disc(7), "fill:var(--accent);fill-opacity:.25"],
  newEdge: [LINE, "stroke:var(--accent);stroke-width:7;stroke-opacity:.3"],
  share: [`${disc(6)}M10 2v6l5 3`, tint("series")],
};

export function legend(): HTMLElement {
  const keys = (): LegendKey[] =>
    inspectedCluster()
      ? ["rowPath", "childRow", "portal", "usedPortal"]
      : (currentMoment()?.step.legend ?? chapters[state.position.chapter].legend);
  const entry = (key: LegendKey) => {
    const [d, style] = SWATCHES[key];
    return h(
      "li",
      {},
      svg("svg", { viewBox: "0 0 20 16", "aria-hidden": true }, svg("path", { d, style })),
      t.legend[key],
    );
  };
  return region(h("ul", { class: "legend" }), keys, () => keys().map(entry));
}
