// What a row of the tables is, and the figures that rows share.

import { sum } from "./instances.js";

/** @import { Result, Runner } from "./runner.js" */

/**
 * @typedef {object} Row
 * @property {string} run
 * @property {string} data a folder of instances, or a description of generated ones
 * @property {(folder: string) => string[]} [generate]
 * @property {(file: string) => boolean} [takes] which of the folder's files
 * @property {(runner: Runner, files: string[]) => Promise<string>} measure gives the result as text
 */

/** @typedef {Exclude<keyof Result, "routes" | "hasExactTables">} NumberField */

/** @param {number[]} values */
export const mean = (values) => sum(values) / values.length;
/** The mean over the files that were solved. */
export const meanGap = (/** @type {Result[]} */ results) => mean(results.map(({ gap }) => gap).filter(Number.isFinite));
/** @type {(results: Result[], field: NumberField) => number} */
export const most = (results, field) => Math.max(...results.map((result) => result[field]));
export const slowest = (/** @type {Result[]} */ results) => `at most ${most(results, "seconds").toFixed(2)} s`;

/** @param {Result[]} results */
export function gapText(results) {
  const failures = results.filter(({ cost }) => Number.isNaN(cost)).length;
  return `${meanGap(results).toFixed(2)}%${failures > 0 ? ` (no routes for ${failures} of ${results.length})` : ""}`;
}

export const memory = (/** @type {Result[]} */ results) => `${most(results, "megabytes").toFixed(0)} MB`;

/**
 * The mean gap and the longest time, and any further figure that `more` gives.
 * @type {(flags: string, data: string, more?: (results: Result[]) => string) => Row}
 */
export const gapRow = (flags, data, more) => ({
  run: flags ? `\`${flags}\`` : "defaults",
  data,
  async measure(runner, files) {
    const results = await runner.solve(files, flags);
    return [`**${gapText(results)}**`, slowest(results), more?.(results) ?? []].flat().join(", ");
  },
});

/** @type {(results: Result[], field: NumberField) => number} */
export const total = (results, field) => sum(results.map((result) => result[field]));

export const DP_ONCE = "--no-polish --reruns 0";
