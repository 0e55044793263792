// A whole solve, led on the caller's thread, with pauses for progress and for stopping.

import { spawn } from "#platform";
import { Pool } from "./workers/pool.js";
import { Lead } from "./workers/service.js";

/** @import { SolveProgress } from "./api.js" */

const MOST_WORKERS = 64;
const PAUSE_EVERY_MS = 100;

/** @type {typeof import("./api.js").solve} */
export async function solve(problem, parameters, { workers = 1, onProgress, signal } = {}) {
  if (!Number.isInteger(workers) || workers < 1 || workers > MOST_WORKERS) {
    throw new RangeError(`workers must be a whole number from 1 to ${MOST_WORKERS}, not ${workers}`);
  }
  const input = { problem, parameters };
  const helpers = workers > 1 ? workers : 0;
  const lead = new Lead(input, { helpers, outputs: false, draft: false });
  const pool = new Pool(spawn);
  const stopping = new AbortController();
  let reported = { stage: "", at: 0 };

  /** @param {SolveProgress} progress */
  async function report({ stage, fraction, cost }) {
    if (stage !== reported.stage || performance.now() >= reported.at + PAUSE_EVERY_MS) {
      onProgress?.({ stage, fraction, cost });
      // A signal and the helpers are heard only between tasks.
      if (signal || helpers > 0) await new Promise((resolve) => setTimeout(resolve));
      reported = { stage, at: performance.now() };
    }
    if (signal?.aborted && cost !== null) stopping.abort();
    // Complete tables may take a minute, and there are no routes to give before they are filled.
    else if (parameters?.complete) signal?.throwIfAborted();
    // So may exact ones, but a bounded table can take over from those.
    else if (parameters?.exact && signal?.aborted) lead.hurry();
  }

  try {
    await pool.drive({
      input,
      helpers,
      signal: stopping.signal,
      async advance(finished, stop) {
        const events = lead.advance(finished, stop);
        for (const event of events) if (event.kind === "progress") await report(event);
        return events;
      },
    });
    return lead.solver.solution();
  } finally {
    pool.close();
    lead.free();
  }
}
