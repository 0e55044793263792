// An experiment's settings are called knobs. They are named whole numbers, written like "u3,v17".

import { limits } from "../../solver/catalogue.ts";
import type { Host } from "../figure.ts";

export type Knobs = Partial<Record<string, number>>;

export type KnobRanges = Record<string, [least: number, most: number]>;

export const POINT_RANGE: KnobRanges[string] = [0, limits.customers];
export const CLUSTERING_RANGE: KnobRanges[string] = [0, 65_535];
export const CLUSTER_RANGES: KnobRanges = { clustering: CLUSTERING_RANGE, cluster: [0, 1e6] };

/** A setting that makes no sense is left at its default. */
export function readKnobs(settings: string, ranges: KnobRanges): Knobs {
  const given = new Map(
    [...settings.matchAll(/(?<=^|,)([a-z]+)(\d+)(?=,|$)/g)].map(([, name, value]) => [name, Number(value)]),
  );
  const knobs = Object.entries(ranges).flatMap(([name, [least, most]]) => {
    const value = given.get(name);
    return value !== undefined && value >= least && value <= most ? [[name, value]] : [];
  });
  return Object.fromEntries(knobs);
}

export function turnKnobs(host: Host, ranges: KnobRanges, change: Knobs): void {
  const knobs = Object.entries({ ...readKnobs(host.view.settings, ranges), ...change });
  host.look({ settings: knobs.flatMap(([name, value]) => (value === undefined ? [] : `${name}${value}`)).join() });
}
