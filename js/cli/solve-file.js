// `portal-routes solve`.

import { open } from "node:fs/promises";
import { availableParallelism } from "node:os";
import { basename } from "node:path";
import { catalogue } from "../../pkg/catalogue.js";
import { readFile, solve, writeSol } from "../index.js";
import { detailOf } from "../workers/protocol.js";
import { BadInput, say, showProgress, summary } from "./messages.js";

const MOST_BYTES = catalogue.limits.fileBytes;
/** With fewer customers, starting a thread takes longer than its share of the work. */
const CUSTOMERS_FOR_WORKERS = 20;
/** @type {Record<string, string>} */
const REASONS = { ENOENT: "no such file", EISDIR: "it is a folder", EACCES: "permission denied" };

/**
 * @param {string} path
 * @param {import("./arguments.js").Flags} flags
 */
export async function solveFile(path, flags) {
  const { capacity, split, distances, metric, encoding, decimal, ...running } = flags;
  const { json, workers, "no-polish": noPolish, "time-limit": timeLimit, ...scheme } = running;
  const { problem, notes } = await readProblem(path, { capacity, split, distances, metric, encoding, decimal });
  const spareCores = Math.max(1, Math.min(4, availableParallelism() - 1));
  const solution = await solve(
    problem,
    { ...scheme, polish: !noPolish, timeLimit },
    {
      workers: workers ?? (problem.points.length > CUSTOMERS_FOR_WORKERS ? spareCores : 1),
      onProgress(progress) {
        // The notes wait until the solver has accepted its input, so that a refusal is the only message.
        for (const note of notes.splice(0)) say(`note: ${note.message}`);
        showProgress(progress);
      },
    },
  ).finally(showProgress);
  process.stdout.write(json ? `${JSON.stringify(solution)}\n` : writeSol(solution));
  if (!json) summary(solution).forEach(say);
}

/**
 * @param {string} path
 * @param {import("../api.js").ReadOptions} options
 */
async function readProblem(path, options) {
  const name = path === "-" ? "standard input" : path;
  const bytes = await readBytes(path).catch((error) => {
    throw new BadInput(`cannot read ${name}: ${REASONS[error.code] ?? error.message}`);
  });
  try {
    return readFile(bytes, { ...options, name: path === "-" ? undefined : basename(path) });
  } catch (thrown) {
    const error = /** @type {Error} */ (thrown);
    throw detailOf(error) ? new BadInput(`${name}: ${error.message}`) : error;
  }
}

/** @param {string} path */
async function readBytes(path) {
  const tooLarge = new Error(`it is larger than the limit of ${MOST_BYTES / 1e6} MB`);
  const file = path === "-" ? undefined : await open(path);
  try {
    if (file && (await file.stat()).size > MOST_BYTES) throw tooLarge;
    // A pipe has no size, so the bytes are counted too.
    const chunks = [];
    let size = 0;
    for await (const chunk of file?.createReadStream({ highWaterMark: 1 << 20 }) ?? process.stdin) {
      size += chunk.length;
      if (size > MOST_BYTES) throw tooLarge;
      chunks.push(chunk);
    }
    return Buffer.concat(chunks);
  } finally {
    await file?.close();
  }
}
