// The lecture as a deck, for whatever map is on screen.

import { customersOf, isClustered, portalsOf } from "../draw/rows.ts";
import type { StepName } from "../draw/stage.ts";
import type { ChapterId } from "../draw/timeline.ts";
import type { Deck, Slide } from "../links/deck.ts";
import { PLAIN_SLIDE } from "../links/deck-format.ts";
import { PLAIN_VIEW, type View } from "../links/view.ts";
import type { Run, Scene } from "../solver/run.ts";
import { state } from "../state/store.ts";
import { least } from "../why/parts.ts";
import { EXPERIMENT_IDS } from "../why/place.ts";
import { words as experiments, loadWords } from "../why/text/index.ts";
import { lecture as en } from "./text/en-lecture.ts";
import { words } from "./text/index.ts";
import { lecture as ru } from "./text/ru-lecture.ts";
import { LAST, positionOf } from "./walk.ts";

type Name = keyof typeof en;

/** The slides that show a step, each with its control. The others show an experiment, or else the result. */
const STEPS: Partial<Record<Name, [ChapterId, StepName, Slide["control"]?]>> = {
  nets: ["nets", "net"],
  clusters: ["clusters", "carved"],
  "clusters,phase1": ["clusters", "dice", "mu"],
  portals: ["portals", "portals", "density"],
  "portals,detours": ["portals", "detours", "density"],
  "portals,collapse": ["portals", "collapse"],
  dp: ["dp", "childRows"],
  "dp,glue": ["dp", "glue"],
  "dp,rival": ["dp", "rival"],
  "dp,phase2": ["dp", "traceBack"],
};

/** Few customers and portals keep a row to a line or two, and several give it something to say. */
const READABLE = { customers: 4, portals: 2 };

function readableCluster(run: Run | null): number {
  if (!isClustered(run)) return 0;
  const distance = (id: number) =>
    Math.abs(customersOf(run, id).length - READABLE.customers) + Math.abs(portalsOf(run, id).length - READABLE.portals);
  const tables = run.completed?.filter(({ kept }) => kept > 1) ?? [];
  return least(tables, ({ cluster }) => distance(cluster))?.cluster ?? 0;
}

function showing(name: Name, run: Run | null): Partial<Omit<Slide, "view">> & { view: Partial<View> } {
  const id = EXPERIMENT_IDS.find((known) => known === name.split(",")[0]);
  if (id) {
    const { title, claim, note } = experiments[id];
    return { title, notes: `${claim}\n\n${note}`, layout: "panel", view: { why: name } };
  }
  if (name === "problem") return { view: { position: { chapter: "points", time: 1 } } };
  if (name === "dp,phase1")
    return { layout: "panel", view: { position: { chapter: "dp", time: LAST }, cluster: readableCluster(run) } };
  const [chapter, step, control = null] = STEPS[name] ?? [];
  return { control, view: chapter && step ? { position: positionOf(run, chapter, step) } : {} };
}

export async function lectureDeck(scene: Scene, run: Run | null): Promise<Deck> {
  await loadWords(() => state.language);
  const slides = Object.entries({ en, ru }[state.language]).map(([name, said]): Slide => {
    const { view, ...rest } = showing(name as Name, run);
    return { ...PLAIN_SLIDE, name, scene, view: { ...PLAIN_VIEW, ...view }, ...rest, ...said };
  });
  return { title: words().lecture, slides };
}
