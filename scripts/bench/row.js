// What a row of the table is, and the figures that rows share.

import { sum } from "./instances.js";

/** @import { Result, Runner } from "./runner.js" */

/**
 * @typedef {object} Row
 * @property {string} run
 * @property {string} data a folder of instances, or a description of generated ones
 * @property {(folder: string) => string[]} [generate]
 * @property {(file: string) => boolean} [takes] which of the folder's files
 * @property {string} target
 * @property {(runner: Runner, files: string[]) => Promise<{ result: string, met: boolean | undefined }>} measure
 */

/** @param {number[]} values */
export const mean = (values) => sum(values) / values.length;
/** The mean over the files that were solved. */
export const meanGap = (/** @type {Result[]} */ results) => mean(results.map(({ gap }) => gap).filter(Number.isFinite));
/** @type {(results: Result[], field: Exclude<keyof Result, "routes">) => number} */
export const most = (results, field) => Math.max(...results.map((result) => result[field]));
export const slowest = (/** @type {Result[]} */ results) => `slowest ${most(results, "seconds").toFixed(2)} s`;

/** @param {Result[]} results */
export function gapText(results) {
  const failures = results.filter(({ cost }) => Number.isNaN(cost)).length;
  return `${meanGap(results).toFixed(2)}%${failures > 0 ? ` (no routes for ${failures} of ${results.length})` : ""}`;
}

/** @typedef {{ seconds?: number, megabytes?: number, extraRoutes?: number }} Limits */

/** @type {(flags: string, data: string, gap: number, limits?: Limits) => Row} */
export const gapRow = (flags, data, gap, { seconds, megabytes, extraRoutes } = {}) => ({
  run: flags ? `\`${flags}\`` : "defaults",
  data,
  target: list(
    `${gap}%`,
    seconds && `each in ${seconds} s`,
    megabytes && `within ${megabytes} MB`,
    extraRoutes && `routes needed + ${extraRoutes}`,
  ),
  async measure(runner, files) {
    const results = await runner.solve(files, flags);
    /** @type {(field: keyof Limits, limit?: number) => boolean} */
    const within = (field, limit) => !limit || most(results, field) <= limit;
    return {
      result: list(
        `**${gapText(results)}**`,
        slowest(results),
        megabytes && `${most(results, "megabytes").toFixed(0)} MB`,
        extraRoutes && `at most + ${most(results, "extraRoutes")}`,
      ),
      met:
        meanGap(results) <= gap &&
        within("seconds", seconds) &&
        within("megabytes", megabytes) &&
        within("extraRoutes", extraRoutes),
    };
  },
});

/** @param {(string | 0 | undefined)[]} parts */
const list = (...parts) => parts.filter(Boolean).join(", ");

/** @type {(results: Result[], field: Exclude<keyof Result, "routes">) => number} */
export const total = (results, field) => sum(results.map((result) => result[field]));

export const DP_ONCE = "--no-polish --reruns 0";
