// What the command line says on standard error.

import { detailOf } from "../workers/protocol.js";

/** @import { Solution, SolveProgress } from "../api.js" */

/** The user's arguments or file are at fault. */
export class BadInput extends Error {}

const STAGES = {
  dp: "Running the DP",
  derandomize: "Trying clusterings",
  rerun: "Running the DP on groups of routes",
  polish: "Polishing",
  bound: "Proving a lower bound",
};

/**
 * Prints one line. Control characters, which may come from a file, must not drive the terminal.
 * @param {string} message
 */
export function say(message) {
  process.stderr.write(`portal-routes: ${message.replace(/\p{Cc}+/gu, " ")}\n`);
}

/**
 * The solver's own message, except that a parameter out of its range is named by its flag.
 * @param {Error} error
 */
export function wordError(error) {
  const detail = detailOf(error);
  if (detail?.code !== "badParameter") return error.message;
  const flag = detail.name.replace(/[A-Z]/g, "-$&").toLowerCase();
  return `--${flag} must be from ${detail.least} to ${detail.most}, not ${detail.value}`;
}

/**
 * Rewrites the terminal's last line, or clears it.
 * @param {SolveProgress} [progress]
 */
export function showProgress(progress) {
  if (!process.stderr.isTTY) return;
  const best = progress?.cost == null ? "" : `, best ${figure(progress.cost)}`;
  const line = progress ? `${STAGES[progress.stage]}: ${Math.floor(100 * progress.fraction)}%${best}` : "";
  process.stderr.write(`\r${line.slice(0, (process.stderr.columns || 80) - 1)}\x1b[K`);
}

/**
 * What a .sol file has no place for.
 * @param {Solution} solution
 */
export function summary({ mode, used, cut, derandomization, costs, cost, lowerBound, optimal, guarantee }) {
  const { family, tried, size } = derandomization;
  const limited = used.complete
    ? `complete tables (M = ${used.density}, T = ${used.segments})`
    : `bounded table (cut: ${cut.rows} rows, ${cut.segments} segments, ${cut.edges} edges)`;
  const table = mode === "exact" ? "exact table" : limited;
  const stages = [
    ["through portals", costs.throughPortals],
    ["lifted", costs.lifted],
    ["after reruns", costs.rerun],
    ["polished", costs.polished],
  ].flatMap(([name, value]) => (typeof value === "number" ? [`${figure(value)} ${name}`] : []));
  // Rounded up, so that the claim stays true.
  const gap = lowerBound > 0 ? `, so at most ${Math.ceil(1000 * (cost / lowerBound - 1)) / 10}% above optimal` : "";
  return [
    `${table}; ${tried} of ${family === "all" ? `all ${size}` : `${size} seeded`} clusterings tried`,
    `cost ${stages.join(", ")}${guarantee.unmet.includes("asymmetry") ? ` in mean distances; ${figure(cost)} as driven` : ""}`,
    optimal ? "proved optimal" : `lower bound ${figure(lowerBound)}${gap}`,
  ];
}

/** @param {number} value */
const figure = (value) => String(Number(value.toPrecision(9)));
