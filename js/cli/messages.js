// What the command line says on standard error.

import { detailOf } from "../workers/protocol.js";

/** @import { ProofOutcome, Solution, SolveProgress } from "../api.js" */

/** The user's arguments or file are at fault. */
export class BadInput extends Error {}

const STAGES = {
  dp: "Running the DP",
  derandomize: "Trying clusterings",
  rerun: "Running the DP on groups of routes",
  polish: "Polishing",
  bound: "Proving a lower bound",
  proof: "Filling priced tables",
};

/** @type {Record<Exclude<ProofOutcome, "reached">, string>} */
const NO_PROOF = {
  stopped: "the priced tables were stopped",
  outOfTime: "the time limit ran out",
  outOfSteps: "the priced tables met their limit on work, which --effort raises and --time-limit replaces",
  outOfMemory: "larger priced tables would not fit in memory",
  relaxed: "priced tables see only the cheaper way of each edge, and the shortest way between split deliveries",
  tooManyCustomers: "there are too many customers for priced tables",
  splitDelivery: "with split delivery there are too many units of demand for priced tables",
};

/** @param {Exclude<ProofOutcome, "reached">} outcome */
export const noProof = (outcome) => NO_PROOF[outcome];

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
export function summary(solution) {
  const { mode, used, cut, derandomization, costs, cost, lowerBound, optimal, guarantee, proof } = solution;
  const { family, tried, size } = derandomization;
  const limited = used.complete
    ? `complete tables (M = ${used.density}, T = ${used.segments})`
    : `bounded table (cut: ${cut.rows} rows, ${cut.segments} segments, ${cut.edges} edges)`;
  const givenUp = `the exact table ${cut.hurried ? "ran out of time" : "outgrew its limit on memory or work"}, so no guarantee holds`;
  const exact = guarantee.unmet.includes("boundedTable") ? `${givenUp}; ${limited}` : "exact table";
  const table = mode === "exact" ? exact : limited;
  const stages = [
    ["through portals", costs.throughPortals],
    ["lifted", costs.lifted],
    ["after reruns", costs.rerun],
    ["polished", costs.polished],
    ["from priced tables", proof?.cost],
  ].flatMap(([name, value]) => (typeof value === "number" ? [`${figure(value)} ${name}`] : []));
  // Rounded up, so that the claim stays true.
  const gap = lowerBound > 0 ? `, so at most ${Math.ceil(1000 * (cost / lowerBound - 1)) / 10}% above optimal` : "";
  return [
    `${table}; ${tried} of ${family === "all" ? `all ${size}` : `${size} seeded`} clusterings tried`,
    `cost ${stages.join(", ")}${guarantee.unmet.includes("asymmetry") ? ` in mean distances; ${figure(cost)} as driven` : ""}`,
    optimal ? "proved optimal" : `lower bound ${figure(lowerBound)}${gap}`,
    ...(proof && proof.outcome !== "reached"
      ? [`the gap of ${proof.gap} is not proved: ${noProof(proof.outcome)}`]
      : []),
  ];
}

/** @param {number} value */
const figure = (value) => String(Number(value.toPrecision(9)));
