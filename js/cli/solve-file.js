// `portal-routes solve`.

import { availableParallelism } from "node:os";
import { basename } from "node:path";
import { readFile, Solver, solve, writeCsv, writeGeoJson, writeGpx, writeSol } from "../index.js";
import { detailOf } from "../workers/protocol.js";
import { sourceOf } from "./files.js";
import { withHint } from "./hints.js";
import { BadInput, noProof, say, showProgress, summary } from "./messages.js";
import { linesAbout } from "./notes.js";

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
    verbose = false,
    "no-polish": noPolish,
    "extra-polishes": extraPolishes,
    "time-limit": timeLimit,
    ...scheme
  } = running;
  const reading = { capacity, split, distances, metric, encoding, decimal, columns, depot, sheet, ignore };
  const read = await readProblem(path, { ...reading, tour: true });
  const { problem, fleet } = read;
  const notes = linesAbout(read, verbose);
  // A flag overrules a scene's own parameter.
  const flagged = Object.entries({ ...scheme, polish: noPolish && false, extraPolishes, timeLimit });
  const parameters = { ...read.parameters, ...Object.fromEntries(flagged.filter(([, value]) => value !== undefined)) };
  // A map's format refuses a plane, which is better said before the solving than after it.
  if (format === "geojson" || format === "gpx") WRITERS[format](problem, { routes: [], cost: 0 });
  const cores = Math.min(MOST_USUAL_WORKERS, availableParallelism());
  if (typeof parameters.gap === "number") warnIfUnprovable(problem, parameters);
  const solution = await solve(problem, parameters, {
    workers: workers ?? (problem.points.length > CUSTOMERS_FOR_WORKERS ? cores : 1),
    onProgress(progress) {
      // The notes wait until the solver has accepted its input, so that a refusal is the only message.
      notes.splice(0).forEach(say);
      showProgress(progress);
    },
  }).finally(showProgress);
  const used = solution.routes.length;
  if (fleet !== undefined && used > fleet) {
    say(`warning: the ${fleet} vehicle(s) that the file names are not enforced, and ${used} routes are used`);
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
  const source = await sourceOf(path);
  const name = "name" in source ? source.name : "the link";
  try {
    if ("fragment" in source) return readFile(`#${source.fragment.replace(/\s/g, "+")}`, options);
    return readFile(source.bytes, { ...options, name: path === "-" ? undefined : basename(path) });
  } catch (thrown) {
    const error = /** @type {Error} */ (thrown);
    const detail = detailOf(error);
    throw detail ? new BadInput(`${name}: ${withHint(error.message, detail)}`) : error;
  }
}
