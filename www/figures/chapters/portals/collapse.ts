// What portals save: the paths inside a cluster that look the same from outside share one row.

import { ease } from "../../../render/motion.ts";
import type { Shape } from "../../../render/shapes.ts";
import { faded } from "../../../render/shapes.ts";
import type { Example } from "../../../solver/gluing.ts";
import { t } from "../../../text/index.ts";
import type { Picture, PictureRequest, Step } from "../../figure.ts";
import type { Context } from "../../parts/context.ts";
import { legendOf } from "../../parts/legend.ts";
import { sites } from "../../parts/routes.ts";
import {
  type Clustered,
  clusterBox,
  customersOf,
  demandLabels,
  exampleFor,
  letterLabels,
  lettersOf,
  portalsAndPoints,
  portalsOf,
  tileCard,
  walkLines,
  walksOf,
  wordedRow,
} from "../../parts/rows.ts";
import { tiled, tilesBox } from "../../parts/tiles.ts";
import { words } from "./words.ts";

const SHOWN = 4;

export function collapseSteps(run: Clustered): Step[] {
  if (customersOf(run, 0).length < 2) return [];
  const picture = async ({ solve, view }: PictureRequest): Promise<Picture> => {
    const example = await exampleFor(solve, view.cluster);
    const frame = { isTiled: true, isReadOnly: true, legend: legendOf("portal", "usedPortal", "rowPath") };
    if (!example) return { ...frame, draw: (context) => sites(context), caption: () => t.story.noExample() };
    const { cluster, innerPaths, rows } = example;
    const paths = Math.min(SHOWN, innerPaths.length);
    const facts = { points: customersOf(run, cluster).length, portals: portalsOf(run, cluster).length, paths, rows };
    return {
      ...frame,
      closeUp: tilesBox(clusterBox(run, cluster), paths),
      draw: (context, time) => sideBySide(context, run, example, ease(time * 3 - 1.5)),
      caption: () => words.collapse(facts),
    };
  };
  return [{ name: "collapse", seconds: 3.4, picture }];
}

/** `verdict` runs from 0 to 1 as the dearer paths fade. */
function sideBySide(context: Context, run: Clustered, example: Example, verdict: number): Shape[] {
  const { cluster, innerPaths } = example;
  const { accent, ink, muted } = context.palette;
  const box = clusterBox(run, cluster);
  const tiles = innerPaths.slice(0, SHOWN).map((path, index) => {
    const isKept = index === 0;
    const shapes = [
      ...tileCard(context, box, isKept && verdict > 0.5),
      ...faded(
        walkLines(context, walksOf(path), { stroke: ink, width: 2.6 }, box[2] / 6),
        isKept ? 1 : 1 - 0.55 * verdict,
      ),
      ...portalsAndPoints(context, run, cluster, path, 4.6),
      ...letterLabels(context, lettersOf(run, cluster), portalsOf(run, cluster)),
      ...demandLabels(context, run, cluster),
    ];
    const heading = verdict > 0.5 ? words[isKept ? "kept" : "forgotten"](path.cost) : t.number(path.cost);
    return { shapes, heading, note: wordedRow(run, cluster, example.cell, path), colour: isKept ? accent : muted };
  });
  return tiled(context, box, tiles);
}
