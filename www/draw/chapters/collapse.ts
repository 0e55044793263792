// What portals save: the paths inside a cluster that look the same from outside share one row.

import { t } from "../../text/index.ts";
import { ease } from "../motion.ts";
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
import { faded } from "../shapes.ts";
import type { Step } from "../stage.ts";
import { tiled, tilesBox } from "../tiles.ts";

const SHOWN = 4;

export function collapseSteps(run: Clustered): Step[] {
  if (customersOf(run, 0).length < 2) return [];
  const step: Step = {
    seconds: 3.4,
    line: -1,
    name: "collapse",
    isTiled: true,
    toy: "none",
    legend: ["portal", "usedPortal", "rowPath"],
    closeUp(focus) {
      const example = exampleFor(run, focus);
      return example
        ? tilesBox(clusterBox(run, example.cluster), Math.min(SHOWN, example.innerPaths.length))
        : undefined;
    },
    draw(stage, time) {
      const example = exampleFor(run, stage.focus);
      if (!example) return [];
      const { cluster, innerPaths } = example;
      const { accent, ink, muted } = stage.palette;
      const [box, verdict] = [clusterBox(run, cluster), ease(time * 3 - 1.5)];
      const tiles = innerPaths.slice(0, SHOWN).map((path, index) => {
        const isKept = index === 0;
        const shapes = [
          ...frame(stage, box, isKept && verdict > 0.5),
          ...faded(
            walkLines(stage, walksOf(path), { stroke: ink, width: 2.6 }, box[2] / 6),
            isKept ? 1 : 1 - 0.55 * verdict,
          ),
          ...portalsAndPoints(stage, run, cluster, path, 4.6),
          ...letterLabels(stage, lettersOf(run, cluster), portalsOf(run, cluster)),
          ...demandLabels(stage, run, cluster),
        ];
        const heading = verdict > 0.5 ? t.picture[isKept ? "kept" : "forgotten"](path.cost) : t.number(path.cost);
        return { shapes, heading, note: wordedRow(run, cluster, example.cell, path), colour: isKept ? accent : muted };
      });
      return tiled(stage, box, tiles);
    },
    tell(focus) {
      const example = exampleFor(run, focus);
      if (!example) return example === null ? t.story.noExample() : t.story.working();
      const { cluster, innerPaths, rows } = example;
      const [points, portals] = [customersOf(run, cluster).length, portalsOf(run, cluster).length];
      return t.story.collapse({ points, portals, paths: Math.min(SHOWN, innerPaths.length), rows });
    },
  };
  return [step];
}
