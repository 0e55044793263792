// In a complete table, pick the children's rows that glue into a given row.

import { costsOf, wayShapes } from "../draw/chapters/gluing.ts";
import { legendOf } from "../draw/legend.ts";
import { depot } from "../draw/parts.ts";
import { carvingOf, clusterColour, tinted } from "../draw/regions.ts";
import {
  type Clustered,
  clusterBox,
  demandLabels,
  isClustered,
  letterLabels,
  lettersOf,
  portalsAndPoints,
  wordedRow,
} from "../draw/rows.ts";
import type { Puzzle, Way } from "../solver/gluing.ts";
import { item } from "../solver/run.ts";
import { currentPalette } from "../state/picture.ts";
import { t } from "../text/index.ts";
import { h } from "../ui/dom.ts";
import { rowThumbnail } from "../ui/panel/table.ts";
import type { Question } from "./question.ts";
import { words } from "./text/index.ts";

type Task = Puzzle & { run: Clustered };

/** Picks count from 1, so that 0 can stand for a child with none. */
const picked = ({ choices }: Task, picks: number[]) =>
  choices.flatMap((rows, child) => rows[(picks[child] ?? 0) - 1] ?? []);

export const glue: Question<Task> = {
  task(run, turn) {
    const puzzle = isClustered(run) ? run.details.puzzle(turn) : undefined;
    return puzzle && { ...puzzle, run: run as Clustered };
  },
  hasTurns: true,
  prompt: ({ run, cluster, cell, ways }) =>
    words().glue.prompt(wordedRow(run, cluster, cell, ways[0]?.detail), cell.cost),
  box: ({ run, cluster }) => clusterBox(run, cluster, 1.8),
  isReady: (task, picks) => picked(task, picks).length === task.choices.length,
  legend: (palette, isChecked) =>
    legendOf(isChecked ? ["childRow", "joiningEdge", "portalWalk"] : ["portal", "childRow"], palette),

  draw(stage, task, { picks, isChecked }) {
    const { run, cluster, choices } = task;
    const kept = item(task.ways, 0);
    const way: Way = isChecked ? kept : { ...kept, children: picked(task, picks) };
    const letters = lettersOf(run, cluster);
    return [
      ...tinted(
        stage,
        carvingOf(stage, run.hierarchy),
        choices.map((rows) => item(rows, 0).cluster),
        0.7,
      ),
      ...portalsAndPoints(stage, run, cluster, undefined, 4.6),
      ...letterLabels(stage, letters, [...letters.keys()]),
      ...demandLabels(stage, run, cluster),
      ...wayShapes(stage, run, cluster, way, 0, Number(isChecked), Infinity),
      ...depot(stage),
    ];
  },

  progress: ({ run, cluster, choices }, picks, put) =>
    choices.map((rows, child) => {
      const options = rows.map(({ cell, detail }, place) => {
        const onchange = () => put(choices.map((_, other) => (other === child ? place + 1 : (picks[other] ?? 0))));
        const props = {
          type: "radio",
          name: `child-${child}`,
          "data-key": `choice-${child}-${place}`,
          checked: picks[child] === place + 1,
          onchange,
        };
        const sentence = h("span", {}, wordedRow(run, cluster, cell, detail));
        return h(
          "label",
          {},
          h("input", props),
          rowThumbnail(run, cluster, () => detail),
          sentence,
          t.number(cell.cost),
        );
      });
      const group = h("fieldset", {}, h("legend", {}, words().glue.child(child + 1)), options);
      group.style.borderColor = clusterColour({ palette: currentPalette() }, run.hierarchy, item(rows, 0).cluster);
      return group;
    }),

  verdict(task, picks) {
    const rows = picked(task, picks)
      .map(({ cell }) => cell.row)
      .join();
    const own = task.ways.find(({ children }) => children.map(({ cell }) => cell.row).join() === rows);
    // A rival that costs the same is just as right.
    const isRight = !!own && own.detail.cost <= task.cell.cost * (1 + 1e-9);
    const kept = t.picture.sum(costsOf(item(task.ways, 0)));
    return { isRight, text: words().glue.verdict(kept, isRight ? null : (own?.detail.cost ?? null), isRight) };
  },
};
