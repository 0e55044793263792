// The lecture's slides, for whatever map it is given on.

import type { Slide } from "../../../document/deck.ts";
import { PLAIN_SLIDE } from "../../../document/deck.ts";
import { readPlace } from "../../../document/view-format.ts";
import { folders } from "../../../figures/experiments/folders.ts";
import { byFolder } from "../../../figures/load.ts";
import { customersOf, isClustered, portalsOf } from "../../../figures/parts/rows.ts";
import type { Control, View } from "../../../scene/view.ts";
import { endOf, PLAIN_VIEW, TELLING } from "../../../scene/view.ts";
import type { Run } from "../../../solver/run.ts";
import { item, least } from "../../../solver/run.ts";
import { translated } from "../../../text/index.ts";
import type { BuiltInSlide } from "../built-in.ts";
import { en } from "./en.ts";
import { ru } from "./ru.ts";

const words = translated({ en, ru });

type Name = keyof typeof en;

/** The slides that show a step, each with its control. The others show an experiment, or else the result. */
const STEPS: Partial<Record<Name, [figure: string, step: string, Control?]>> = {
  problem: ["points", "problem"],
  nets: ["nets", TELLING],
  clusters: ["clusters", TELLING],
  portals: ["portals", TELLING, "density"],
  "portals,detours": ["portals", "detours", "density"],
  "portals,collapse": ["portals", "collapse"],
  dp: ["dp", "children"],
  "dp,glue": ["dp", "glue"],
  "dp,phase2": ["dp", "trace"],
};

/** A cluster of about this size has rows that fit on a line or two, and are still worth reading. */
const READABLE = { customers: 4, portals: 2 };

/** Null until the tables are filled. */
function readableCluster(run: Run | null): number | null {
  if (!isClustered(run) || !run.completed) return null;
  const distance = (id: number) =>
    Math.abs(customersOf(run, id).length - READABLE.customers) + Math.abs(portalsOf(run, id).length - READABLE.portals);
  const tables = run.completed.filter(({ kept }) => kept > 1);
  return least(tables, ({ cluster }) => distance(cluster))?.cluster ?? 0;
}

function showing(name: Name, run: Run | null): Partial<Omit<Slide, "view">> & { view: Partial<View> } {
  const experiment = byFolder(folders)[item(name.split(","), 0)]?.caption?.();
  if (experiment) {
    const { title, body, finePrint } = experiment;
    return { title, notes: `${body}\n\n${finePrint}`, layout: "panel", view: readPlace("experiments", name) };
  }
  if (name === "dp,phase1")
    return { layout: "panel", view: { position: endOf("dp", "trace"), cluster: readableCluster(run) } };
  const [figure, step, control = null] = STEPS[name] ?? [];
  return { control, view: figure && step ? { position: endOf(figure, step) } : {} };
}

export const lectureSlides = (run: Run | null): BuiltInSlide[] =>
  (Object.keys(en) as Name[]).map((name) => {
    const { view, ...rest } = showing(name, run);
    return { ...PLAIN_SLIDE, name, view: { ...PLAIN_VIEW, ...view }, ...rest, ...words[name] };
  });
