// `portal-routes solve`.

import { availableParallelism } from "node:os";
import { basename } from "node:path";
import { readFile, Solver, solve, writeCsv, writeGeoJson, writeGpx, writeSol } from "../index.js";
import { detailOf } from "../workers/protocol.js";
import { readBytes, reasonOf } from "./files.js";
import { withHint } from "./hints.js";
import { BadInput, noProof, say, showProgress, summary } from "./messages.js";

/** @import { Choices, Parameters, Problem, ReadOptions, Solution } from "../api.js" */

/** With fewer customers, starting a thread takes longer than its share of the work. */
const CUSTOMERS_FOR_WORKERS = 20;
const MOST_USUAL_WORKERS = 8;

/** @satisfies {Record<string, (problem: Problem, solution: Solution) => string>} */
const WRITERS = {
  sol: (_, solution) => writeSol(solution),
  json({ labels = [] }, solution) {
    const names = labels.length > 0 ? solution.routes.map((route) => route.map((stop) => labels[stop])) : undefined;
    return `${JSON.stringify({ ...solution, names })}\n`;
  },
  csv: writeCsv,
  geojson: writeGeoJson,
  gpx: writeGpx,
};

/**
 * @param {string} path
 * @param {import("./arguments.js").Flags} flags
 */
export async function solveFile(path, flags) {
  const { capacity, split, distances, metric, encoding, decimal, columns, depot, sheet, ignore, ...running } = flags;
  const {
    json,
    format = json ? "json" : "sol",
    workers,
    "no-polish": noPolish,
    "extra-polishes": extraPolishes,
    "time-limit": timeLimit,
    ...scheme
  } = running;
  const reading = { capacity, split, distances, metric, encoding, decimal, columns, depot, sheet, ignore };
  const { problem, notes, fleet } = await readProblem(path, { ...reading, tour: true });
  // A map's format refuses a plane, which is better said before the solving than after it.
  if (format === "geojson" || format === "gpx") WRITERS[format](problem, { routes: [], cost: 0 });
  const cores = Math.min(MOST_USUAL_WORKERS, availableParallelism());
  const parameters = { ...scheme, polish: !noPolish, extraPolishes, timeLimit };
  if (parameters.gap !== undefined) warnIfUnprovable(problem, parameters);
  const solution = await solve(problem, parameters, {
    workers: workers ?? (problem.points.length > CUSTOMERS_FOR_WORKERS ? cores : 1),
    onProgress(progress) {
      // The notes wait until the solver has accepted its input, so that a refusal is the only message.
      for (const note of notes.splice(0)) say(`note: ${withHint(note.message, note.detail)}`);
      showProgress(progress);
    },
  }).finally(showProgress);
  const used = solution.routes.length;
  if (fleet !== undefined && used > fleet) {
    say(`note: the ${fleet} vehicle(s) that the file names are not enforced, and ${used} routes are used`);
  }
  process.stdout.write(WRITERS[format](problem, solution));
  if (format !== "json") summary(solution).forEach(say);
}

/**
 * The user need not wait for the other stages to hear this.
 * @param {Problem} problem
 * @param {Parameters} parameters
 */
function warnIfUnprovable(problem, parameters) {
  const solver = new Solver(problem, parameters);
  const { unprovable } = solver.plan();
  solver.free();
  if (unprovable && unprovable !== "reached") say(`note: --gap cannot help, because ${noProof(unprovable)}`);
}

/**
 * @param {string} path
 * @param {ReadOptions & Choices} options
 */
async function readProblem(path, options) {
  const name = path === "-" ? "standard input" : path;
  const bytes = await readBytes(path).catch((error) => {
    throw new BadInput(`cannot read ${name}: ${reasonOf(error)}`);
  });
  try {
    return readFile(bytes, { ...options, name: path === "-" ? undefined : basename(path) });
  } catch (thrown) {
    const error = /** @type {Error} */ (thrown);
    const detail = detailOf(error);
    throw detail ? new BadInput(`${name}: ${withHint(error.message, detail)}`) : error;
  }
}
