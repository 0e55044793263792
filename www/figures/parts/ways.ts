// Draws one way to make a row: the children's rows, and the edges that join them.

import type { Cell, RowDetail } from "../../../pkg/portal_routes.js";
import { boxAround } from "../../render/camera.ts";
import { between, partOf } from "../../render/motion.ts";
import type { Shape } from "../../render/shapes.ts";
import { faded, lines, marks, moved } from "../../render/shapes.ts";
import type { Way } from "../../solver/gluing.ts";
import type { XY } from "../../solver/run.ts";
import { item } from "../../solver/run.ts";
import { t } from "../../text/index.ts";
import type { Context } from "./context.ts";
import type { Carving } from "./regions.ts";
import { clusterColour, tinted } from "./regions.ts";
import { label, placesOf, trail } from "./routes.ts";
import type { Clustered } from "./rows.ts";
import {
  clusterBox,
  customersOf,
  demandLabels,
  letterLabels,
  lettersOf,
  portalsAndPoints,
  portalsOf,
  walkLines,
  walksOf,
  wordedRow,
} from "./rows.ts";

/** How far the children stand apart before they are glued, as a share of the cluster's size. */
const APART = 0.22;
/** With more children or edges than these limits, their labels would hide them. */
const LABELLED_CHILDREN = 4;
const LABELLED_EDGES = 8;

export const costsOf = ({ children, detail }: Way) => ({
  rows: children.map(({ cell }) => cell.cost),
  edges: detail.interface.edges.map(({ cost }) => cost),
  total: detail.cost,
});

export interface WayLook {
  /** From 0 to 1: how far the children stand apart, and how far the cluster's own edges have grown. */
  apart?: number;
  joined: number;
  /** The length to which an edge to the depot is cut. */
  stub?: number;
  /** If given, each child stands on its region. */
  carved?: Carving;
}

export function wayShapes(context: Context, run: Clustered, cluster: number, way: Way, look: WayLook): Shape[] {
  const { apart = 0, joined, stub = Infinity, carved } = look;
  const { hierarchy } = run;
  const [x, y, width, height] = clusterBox(run, cluster);
  const letters = lettersOf(run, cluster);
  const children = way.children.flatMap((child) => {
    const colour = clusterColour(context, hierarchy, child.cluster);
    const places = placesOf(context, customersOf(run, child.cluster));
    const [u, v] = boxAround(places);
    const shift = (apart * APART * Math.max(width, height)) / (Math.hypot(u - x, v - y) || 1);
    const ends = [
      ...new Set(child.detail.paths.flatMap((path) => [item(path, 0), item(path, path.length - 1)])),
    ].filter(Boolean);
    const shapes = [
      ...(carved ? tinted(context, carved, [child.cluster], 0.7) : []),
      ...walkLines(context, walksOf(child.detail), { stroke: colour, width: 5 }, stub),
      marks("diamond", placesOf(context, ends), 8.5, { fill: context.palette.paper, stroke: colour, width: 2 }),
      marks("dot", places, 4, { fill: colour, stroke: context.palette.paper, width: 1.2 }),
      ...letterLabels(context, letters, ends).map((letter) => ({ ...letter, fill: colour })),
      ...demandLabels(context, run, child.cluster),
      ...faded(
        way.children.length > LABELLED_CHILDREN
          ? []
          : card(context, places, v < y, wordedRow(run, cluster, child.cell, child.detail), child.cell, colour),
        apart,
      ),
    ];
    return shapes.map((shape) => moved(shape, ([a, b]) => [a + (u - x) * shift, b + (v - y) * shift]));
  });
  const own = [
    ...portalsAndPoints(context, run, cluster, way.detail, 4.6),
    ...letterLabels(context, letters, portalsOf(run, cluster)),
  ];
  return [...children, ...joiningEdges(context, way.detail, joined, stub), ...faded(own, joined * 2 - 1)];
}

/** A child's row in words, above or below its points. */
function card(
  { palette }: Context,
  places: XY[],
  isBelow: boolean,
  sentence: string,
  { cost }: Cell,
  fill: string,
): Shape[] {
  const heights = places.map(([, y]) => y);
  const at: XY = [boxAround(places)[0], isBelow ? Math.min(...heights) : Math.max(...heights)];
  const paint = { fill, stroke: palette.paper, width: 5, at, staysInView: true };
  const texts = [...sentence.split("; "), t.picture.cost(cost)];
  return texts.map((text, line) => {
    const offset: XY = [0, 20 * line + (isBelow ? 40 : -18 - 20 * texts.length)];
    return { kind: "label", offset, text, size: 15, bold: line < texts.length - 1, ...paint };
  });
}

function joiningEdges(context: Context, { interface: { edges } }: RowDetail, grown: number, stub: number): Shape[] {
  if (grown <= 0) return [];
  const { accent } = context.palette;
  return edges.flatMap(({ from, to, cost, kind }): Shape[] => {
    const paint = { stroke: accent, width: 3, dash: kind === "portal" ? [1, 7] : undefined };
    if (kind === "depot") return faded(walkLines(context, [[from, to]], { ...paint, width: 1.5 }, stub), grown);
    const middle = between(item(context.points, from), item(context.points, to), kind === "portal" ? 0.3 : 0.5);
    const length = {
      ...label(context, middle, t.picture.added(cost), [0, -13], accent),
      size: 15,
      bold: true,
      width: 5,
    };
    return [
      lines([partOf(trail(context, [from, to]), grown)], paint),
      ...faded(edges.length > LABELLED_EDGES ? [] : [length], grown * 3 - 2),
    ];
  });
}
