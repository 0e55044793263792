// How one row is made (§3.3): the children's rows, the edges that join them, and a rival that lost.

import type { Cell, RowDetail } from "../../../pkg/portal_routes.js";
import type { Gluing, Way } from "../../solver/gluing.ts";
import { item, type XY } from "../../solver/run.ts";
import { t } from "../../text/index.ts";
import { type Box, boxAround } from "../camera.ts";
import { between, ease, partOf } from "../motion.ts";
import { depot, label, placesOf, sites, trail } from "../parts.ts";
import { carvingOf, clusterColour, tinted } from "../regions.ts";
import {
  type Clustered,
  clusterBox,
  customersOf,
  demandLabels,
  exampleFor,
  frame,
  letterLabels,
  lettersOf,
  portalsAndPoints,
  portalsOf,
  walkLines,
  walksOf,
  wordedRow,
} from "../rows.ts";
import { faded, lines, marks, moved, type Shape } from "../shapes.ts";
import type { Focus, Stage, Step, Story } from "../stage.ts";
import { tiled, tilesBox } from "../tiles.ts";

export const GLUING_STEPS = 3;

/** How far the children stand apart before they are glued, as a share of the cluster's size. */
const APART = 0.22;
/** With more children or edges than this, their words would hide them. */
const WORDED = 4;
const LABELLED_EDGES = 8;

/** A row of the viewer's cluster in the run's own table, or else an example from a complete one. */
function gluingFor(run: Clustered, { cluster, row }: Focus): Gluing | null | undefined {
  const winner = run.trace?.winners[cluster ?? -1];
  return cluster === null || winner === undefined
    ? exampleFor(run, { cluster: null })
    : run.details.gluing(cluster, row ?? winner);
}

export const costsOf = ({ children, detail }: Way) => ({
  rows: children.map(({ cell }) => cell.cost),
  edges: detail.interface.edges.map(({ cost }) => cost),
  total: detail.cost,
});

export function gluingSteps(run: Clustered): Step[] {
  const step = (
    line: number,
    own: {
      box?(gluing: Gluing): Box;
      draw(stage: Stage, gluing: Gluing, time: number): Shape[];
      tell(gluing: Gluing, isExample: boolean): Story;
    },
  ): Step => ({
    seconds: 3.2,
    line,
    toy: "none",
    legend: ["childRow", "joiningEdge", "portalWalk", "usedPortal"],
    closeUp(focus) {
      const gluing = gluingFor(run, focus);
      return gluing ? (own.box?.(gluing) ?? clusterBox(run, gluing.cluster, 2.1)) : undefined;
    },
    draw(stage, time) {
      const gluing = gluingFor(run, stage.focus);
      return gluing ? own.draw(stage, gluing, time) : sites(stage);
    },
    tell(focus) {
      const gluing = gluingFor(run, focus);
      if (gluing) return own.tell(gluing, "innerPaths" in gluing && !run.plan?.used.complete);
      return gluing === null ? t.story.noExample() : t.story.working();
    },
  });
  const sentence = ({ cluster, cell, way }: Gluing) => wordedRow(run, cluster, cell, way.detail);

  const choosing = step(1, {
    draw: (stage, gluing, time) => onMap(stage, run, gluing, ease(time * 3 - 1.2), 0),
    tell: ({ way }, isExample) => t.story.childRows({ children: way.children.length, isExample }),
  });
  const joining = step(2, {
    draw: (stage, gluing, time) => onMap(stage, run, gluing, 1 - ease(time * 2.6), ease(time * 2.4 - 1)),
    tell: (gluing) => t.story.glue({ ...costsOf(gluing.way), row: sentence(gluing) }),
  });
  const competing = step(4, {
    box: ({ cluster, rival }) => tilesBox(clusterBox(run, cluster), rival ? 2 : 1),
    draw(stage, gluing, time) {
      const { cluster, way, rival } = gluing;
      const [box, verdict] = [clusterBox(run, cluster), ease(time * 3 - 1.6)];
      const tiles = (rival ? [way, rival] : [way]).map((each) => {
        const isKept = each === way;
        const shapes = wayShapes(stage, run, cluster, each, 0, isKept ? 1 : ease(time * 2.5), box[2] / 6);
        const sum = t.picture.sum(costsOf(each));
        return {
          shapes: [...frame(stage, box, isKept && verdict > 0.5), ...faded(shapes, isKept ? 1 : 1 - 0.35 * verdict)],
          heading: verdict > 0.5 ? t.picture[isKept ? "wins" : "loses"](sum) : sum,
          note: sentence(gluing),
          colour: isKept ? stage.palette.accent : stage.palette.danger,
        };
      });
      return tiled(stage, box, tiles);
    },
    tell: ({ way, rival }) =>
      rival ? t.story.rival({ cost: way.detail.cost, rival: rival.detail.cost }) : t.story.noRival(),
  });
  return [
    { ...choosing, name: "childRows", zoomsIn: true },
    { ...joining, name: "glue" },
    { ...competing, name: "rival", isTiled: true },
  ];
}

function onMap(stage: Stage, run: Clustered, { cluster, cell, way }: Gluing, apart: number, joined: number): Shape[] {
  const [x, y, , height] = clusterBox(run, cluster);
  const halo = { stroke: stage.palette.paper, width: 5 };
  const at: XY = [x, y - height / 2];
  const result: Shape[] = [
    {
      kind: "label",
      at,
      offset: [0, 22],
      text: t.picture.sum(costsOf(way)),
      size: stage.weight < 1 ? 16 : 20,
      bold: true,
      fill: stage.palette.ink,
      ...halo,
    },
    {
      kind: "label",
      at,
      offset: [0, 47],
      text: t.picture.newRow(wordedRow(run, cluster, cell, way.detail)),
      size: 15,
      fill: stage.palette.accent,
      ...halo,
    },
  ];
  const inside = new Set(customersOf(run, cluster));
  const outside = run.rounded?.sites.filter((site) => site > 0 && !inside.has(site)) ?? [];
  return [
    marks("dot", placesOf(stage, outside), 3, { fill: stage.palette.faint }),
    ...wayShapes(stage, run, cluster, way, apart, joined, apart > 0 ? height / 4 : Infinity, true),
    ...depot(stage),
    ...faded(result, joined * 4 - 3),
  ];
}

/** The children's rows, `apart` from 0 to 1, with the cluster's own edges `joined` from 0 to 1. */
export function wayShapes(
  stage: Stage,
  run: Clustered,
  cluster: number,
  way: Way,
  apart: number,
  joined: number,
  stub: number,
  hasRegions = false,
): Shape[] {
  const { hierarchy } = run;
  const [x, y, width, height] = clusterBox(run, cluster);
  const letters = lettersOf(run, cluster);
  const children = way.children.flatMap((child) => {
    const colour = clusterColour(stage, hierarchy, child.cluster);
    const places = placesOf(stage, customersOf(run, child.cluster));
    const [u, v] = boxAround(places);
    const shift = (apart * APART * Math.max(width, height)) / (Math.hypot(u - x, v - y) || 1);
    const ends = [
      ...new Set(child.detail.paths.flatMap((path) => [item(path, 0), item(path, path.length - 1)])),
    ].filter(Boolean);
    const shapes = [
      ...(hasRegions ? tinted(stage, carvingOf(stage, hierarchy), [child.cluster], 0.7) : []),
      ...walkLines(stage, walksOf(child.detail), { stroke: colour, width: 5 }, stub),
      marks("diamond", placesOf(stage, ends), 8.5, { fill: stage.palette.paper, stroke: colour, width: 2 }),
      marks("dot", places, 4, { fill: colour, stroke: stage.palette.paper, width: 1.2 }),
      ...letterLabels(stage, letters, ends).map((letter) => ({ ...letter, fill: colour })),
      ...demandLabels(stage, run, child.cluster),
      ...faded(
        way.children.length > WORDED
          ? []
          : card(stage, places, v < y, wordedRow(run, cluster, child.cell, child.detail), child.cell, colour),
        apart,
      ),
    ];
    return shapes.map((shape) => moved(shape, ([a, b]) => [a + (u - x) * shift, b + (v - y) * shift]));
  });
  const own = [
    ...portalsAndPoints(stage, run, cluster, way.detail, 4.6),
    ...letterLabels(stage, letters, portalsOf(run, cluster)),
  ];
  return [...children, ...joiningEdges(stage, way.detail, joined, stub), ...faded(own, joined * 2 - 1)];
}

/** A child's row in words, above or below its points. */
function card(
  { palette }: Stage,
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

function joiningEdges(stage: Stage, { interface: { edges } }: RowDetail, grown: number, stub: number): Shape[] {
  if (grown <= 0) return [];
  const { accent } = stage.palette;
  return edges.flatMap(({ from, to, cost, kind }): Shape[] => {
    const paint = { stroke: accent, width: 3, dash: kind === "portal" ? [1, 7] : undefined };
    if (kind === "depot") return faded(walkLines(stage, [[from, to]], { ...paint, width: 1.5 }, stub), grown);
    const middle = between(item(stage.points, from), item(stage.points, to), kind === "portal" ? 0.3 : 0.5);
    const length = { ...label(stage, middle, t.picture.added(cost), [0, -13], accent), size: 15, bold: true, width: 5 };
    return [
      lines([partOf(trail(stage, [from, to]), grown)], paint),
      ...faded(edges.length > LABELLED_EDGES ? [] : [length], grown * 3 - 2),
    ];
  });
}
