// Where the viewer is, as the link holds it: an experiment and its knobs, such as "cut,u3,v17".

import { limits } from "../solver/catalogue.ts";
import { set, state } from "../state/store.ts";

export const EXPERIMENT_IDS = [
  "packing",
  "tree",
  "rounding",
  "cut",
  "climb",
  "patching",
  "structure",
  "bits",
  "flat",
  "price",
] as const;
export type ExperimentId = (typeof EXPERIMENT_IDS)[number];

/** The whole numbers that a viewer can set, each with its range. */
export const KNOBS = {
  phase: [0, 99],
  u: [0, limits.customers],
  v: [0, limits.customers],
  radius: [2, 100],
  fineness: [1, 8],
  clustering: [0, 65_535],
  cluster: [0, 1e6],
  woven: [0, 1],
  density: [1, 16],
  lightness: [2, 12],
} as const;
export type Knobs = Partial<Record<keyof typeof KNOBS, number>>;

export interface Place {
  id: ExperimentId;
  knobs: Knobs;
}

/** What makes no sense is left at its default. */
export function readPlace(text: string): Place {
  const [path = "", ...settings] = text.split(",");
  const id = EXPERIMENT_IDS.find((known) => known === path.split("/").at(-1)) ?? "packing";
  const knobs = Object.entries(KNOBS).flatMap(([name, [least, most]]) => {
    const value = Number(settings.find((setting) => new RegExp(`^${name}\\d+$`).test(setting))?.slice(name.length));
    return value >= least && value <= most ? [[name, value]] : [];
  });
  return { id, knobs: Object.fromEntries(knobs) };
}

function writePlace({ id, knobs }: Place): string {
  const settings = Object.entries(knobs).flatMap(([name, value]) => (value === undefined ? [] : `${name}${value}`));
  return [id, ...settings].join(",");
}

let last = { text: "", place: readPlace("") };

export function place(): Place {
  const text = state.why ?? "";
  if (text !== last.text) last = { text, place: readPlace(text) };
  return last.place;
}

export const isShown = (): boolean => state.why !== null && state.ask === null;

export const go = (to: Place): void => set({ why: writePlace(to) });

export const turn = (change: Knobs): void => go({ ...place(), knobs: { ...place().knobs, ...change } });
