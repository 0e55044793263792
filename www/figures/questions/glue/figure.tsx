// In a complete table, pick the children's rows that glue into a given row.

import type { Puzzle, Way } from "../../../solver/gluing.ts";
import { item } from "../../../solver/run.ts";
import { t, translated } from "../../../text/index.ts";
import { legendOf } from "../../parts/legend.ts";
import { RowThumbnail } from "../../parts/panel.tsx";
import type { Carving } from "../../parts/regions.ts";
import { clusterColour, tinted } from "../../parts/regions.ts";
import { depot } from "../../parts/routes.ts";
import {
  type Clustered,
  clusterBox,
  demandLabels,
  isClustered,
  letterLabels,
  lettersOf,
  portalsAndPoints,
  wordedRow,
} from "../../parts/rows.ts";
import { costsOf, wayShapes } from "../../parts/ways.ts";
import { question } from "../question.tsx";
import { en } from "./en.ts";
import { ru } from "./ru.ts";

const words = translated({ en, ru });

type Task = Puzzle & { run: Clustered; carved: Carving };

/** Picks count from 1, so that 0 can stand for a child with none. */
const picked = ({ choices }: Task, picks: number[]) =>
  choices.flatMap((rows, child) => rows[(picks[child] ?? 0) - 1] ?? []);

export const figure = question<Task>({
  words,
  needs: "hierarchy",
  async task({ solve, run }, { turn }) {
    if (!isClustered(run)) return undefined;
    const [{ puzzle }, carved] = await Promise.all([
      solve.ask("puzzle", turn),
      solve.ask("clustering", run.hierarchy.index),
    ]);
    return puzzle && { ...puzzle, run, carved };
  },
  hasTurns: true,
  prompt: ({ run, cluster, cell, ways }) => words.prompt(wordedRow(run, cluster, cell, ways[0]?.detail), cell.cost),
  closeUp: ({ run, cluster }) => clusterBox(run, cluster, 1.8),
  isReady: (task, picks) => picked(task, picks).length === task.choices.length,
  legend: (palette, isChecked) =>
    (isChecked ? legendOf("childRow", "joiningEdge", "portalWalk") : legendOf("portal", "childRow"))(palette),

  draw(context, task, { picks, isChecked }) {
    const { run, cluster, choices } = task;
    const kept = item(task.ways, 0);
    const way: Way = isChecked ? kept : { ...kept, children: picked(task, picks) };
    const letters = lettersOf(run, cluster);
    return [
      ...tinted(
        context,
        task.carved,
        choices.map((rows) => item(rows, 0).cluster),
        0.7,
      ),
      ...portalsAndPoints(context, run, cluster, undefined, 4.6),
      ...letterLabels(context, letters, [...letters.keys()]),
      ...demandLabels(context, run, cluster),
      ...wayShapes(context, run, cluster, way, { joined: Number(isChecked) }),
      ...depot(context),
    ];
  },

  progress: ({ run, cluster, choices }, picks, { host, change }) =>
    choices.map((rows, child) => (
      <fieldset style={{ borderColor: clusterColour(host, run.hierarchy, item(rows, 0).cluster) }}>
        <legend>{words.child(child + 1)}</legend>
        {rows.map(({ cell, detail }, place) => (
          <label>
            <input
              type="radio"
              name={`${cluster}-child-${child}`}
              checked={picks[child] === place + 1}
              onChange={() =>
                change((now) => choices.map((_, other) => (other === child ? place + 1 : (now[other] ?? 0))))
              }
            />
            <RowThumbnail run={run} cluster={cluster} detail={detail} palette={host.palette} />
            <span>{wordedRow(run, cluster, cell, detail)}</span>
            {t.number(cell.cost)}
          </label>
        ))}
      </fieldset>
    )),

  verdict(task, picks) {
    const rows = picked(task, picks)
      .map(({ cell }) => cell.row)
      .join();
    const own = task.ways.find(({ children }) => children.map(({ cell }) => cell.row).join() === rows);
    // A rival that costs the same is just as right.
    const isRight = !!own && own.detail.cost <= task.cell.cost * (1 + 1e-9);
    const kept = t.picture.sum(costsOf(item(task.ways, 0)));
    return { isRight, text: words.verdict(kept, isRight ? null : (own?.detail.cost ?? null), isRight) };
  },
});
