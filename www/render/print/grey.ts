// Greyscale print. A figure draws with this palette as with any other. Each grey of a route or a cluster occurs only
// once in the palette, so `patterned` can recognize it and add a dash or a hatching.

import { item, type XY } from "../../solver/run.ts";
import type { Palette } from "../palette.ts";
import type { Contour, Item, Path } from "./drawing.ts";

export const GREYS: Palette = {
  paper: "#ffffff",
  ink: "#484848",
  muted: "#8c8c8c",
  faint: "#d0d0d0",
  accent: "#000000",
  danger: "#010101",
  land: "#efefef",
  water: "#dddddd",
  tint: 0.15,
  series: ["#020202", "#707070", "#030303", "#989898", "#040404", "#606060", "#050505", "#808080"],
  clusters: ["#101010", "#585858", "#202020", "#686868", "#181818", "#505050", "#282828", "#646464"],
};

/** Charts need a grey `danger` to tell it from `accent`. On a map it stays black, so that a detour stands out. */
export const CHART_GREYS: Palette = { ...GREYS, danger: "#868686" };

export const isGrey = (palette: Palette): boolean => palette === GREYS || palette === CHART_GREYS;

/** Each route's dashes, in widths of its line. A round cap adds one width to every dash. */
const DASHES = [
  [],
  [2.5, 2.2],
  [0.01, 1.9],
  [],
  [4.5, 2],
  [0.01, 1.9],
  [3, 2, 0.01, 2],
  [4, 1.8, 0.01, 1.8, 0.01, 1.8],
];

/** Each cluster's hatching: the directions of its lines in degrees, and the gap between them in points. */
const HATCHINGS: { angles: number[]; gap: number }[] = [
  { angles: [45], gap: 3.2 },
  { angles: [], gap: 0 },
  { angles: [135], gap: 3.2 },
  { angles: [0, 90], gap: 5 },
  { angles: [0], gap: 3.2 },
  { angles: [45, 135], gap: 5 },
  { angles: [90], gap: 3.2 },
  { angles: [20], gap: 6 },
];

/** Hatching is light, so that routes and points stand out from it. */
const HATCH = { stroke: "#a6a6a6", width: 0.3 };

/** `isLine` tells a route from the outline of a mark or a region, which stays solid. */
export function patterned(path: Path, isLine: boolean): Path[] {
  const dash = isLine && path.dash.length === 0 && path.alpha > 0.5 && DASHES[GREYS.series.indexOf(path.stroke ?? "")];
  if (dash) return [{ ...path, dash: dash.map((length) => length * path.width) }];
  const hatching = path.hasHoles && path.alpha < 0.5 && HATCHINGS[GREYS.clusters.indexOf(path.fill ?? "")];
  if (!hatching || hatching.angles.length === 0) return [path];
  const contours = hatching.angles.flatMap((angle) => hatchLines(path.contours, angle, hatching.gap));
  const alpha = Math.min(1, path.alpha / GREYS.tint);
  return [
    { ...path, alpha: path.alpha / 4 },
    { kind: "path", contours, ...HATCH, dash: [], alpha },
  ];
}

/** Darkens text, since small grey type prints badly. The name of a chart's curve keeps the curve's grey. */
export const darkened = (item: Item): Item =>
  item.kind === "text" && item.fill > GREYS.ink && ![GREYS.paper, CHART_GREYS.danger].includes(item.fill)
    ? { ...item, fill: GREYS.ink }
    : item;

/** Hatching is made of real lines, because viewers and printers draw pattern fills differently, or as pixels. */
function hatchLines(contours: Contour[], degrees: number, gap: number): Contour[] {
  const cos = Math.cos((degrees * Math.PI) / 180);
  const sin = Math.sin((degrees * Math.PI) / 180);
  const turned = ([x, y]: XY): XY => [x * cos - y * sin, x * sin + y * cos];
  const back = (along: number, across: number): XY => [along * cos + across * sin, across * cos - along * sin];

  const crossingsOfRow = new Map<number, number[]>();
  for (const contour of contours) {
    const ring = "corners" in contour ? contour.corners.map(turned) : [];
    ring.forEach(([x, y], i) => {
      const [nextX, nextY] = item(ring, (i + 1) % ring.length);
      for (let row = Math.ceil(Math.min(y, nextY) / gap); row < Math.ceil(Math.max(y, nextY) / gap); row++) {
        const crossings = crossingsOfRow.get(row) ?? [];
        crossings.push(x + ((row * gap - y) / (nextY - y)) * (nextX - x));
        crossingsOfRow.set(row, crossings);
      }
    });
  }
  return [...crossingsOfRow].flatMap(([row, crossings]) => {
    const places = crossings.sort((a, b) => a - b).map((along) => back(along, row * gap));
    return places.flatMap((to, i) => (i % 2 ? { corners: [item(places, i - 1), to], isClosed: false } : []));
  });
}
