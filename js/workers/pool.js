// The workers that do a solve's jobs. They share no memory, so a page needs no special HTTP headers.

import { Remote } from "./remote.js";

/** @import { Event as SolveEvent } from "../../pkg/portal_routes.js" */
/** @import { Session, Spawn } from "./remote.js" */
/** @import { Helper, Input, service } from "./service.js" */

/** How long a worker may go on with stale work before it is replaced. */
export const PATIENCE_MS = 250;

/** @template {typeof service} Service */
export class Pool {
  #spawn;
  /** @type {Remote<Service>[]} */
  #workers = [];
  /** @type {Remote<typeof service>[]} */
  #helpers = [];
  /** @type {Set<Jobs>} Those of the solves that are still wanted. Several may share the helpers. */
  #wanted = new Set();

  /** @param {Spawn} spawn */
  constructor(spawn) {
    this.#spawn = spawn;
  }

  /** A worker that takes no jobs, for the caller's own use. */
  reserve() {
    /** @type {Remote<Service>} */
    const worker = new Remote(this.#spawn);
    this.#workers.push(worker);
    return worker;
  }

  /**
   * Runs a solve to its end. The order of its stages is the driver's; this only carries jobs to and fro.
   * @param {object} solve
   * @param {Input} solve.input
   * @param {number} solve.helpers as many as the driver was told of
   * @param {(finished: object[], stop: boolean) => Promise<SolveEvent[]>} solve.advance that of the lead
   * @param {AbortSignal} solve.signal ends it with the best routes so far
   */
  async drive({ input, helpers, advance, signal }) {
    while (this.#helpers.length < helpers) this.#helpers.push(new Remote(this.#spawn));
    /** @type {Jobs} */
    const jobs = new Jobs(this.#helpers.slice(0, helpers), input, async (helper) => {
      // A helper that is replaced would take another solve's jobs with it.
      const isShared = [...this.#wanted].some((other) => other !== jobs && other.hasBegun());
      if (!isShared) await helper.interrupt(PATIENCE_MS);
    });
    this.#wanted.add(jobs);
    const interrupt = () => {
      this.#wanted.delete(jobs);
      jobs.interrupt();
    };
    signal.addEventListener("abort", interrupt);
    try {
      for (;;) {
        const events = await advance(jobs.take(signal.aborted), signal.aborted);
        if (events.some(({ kind }) => kind === "done")) return;
        for (const event of events) {
          if (event.kind === "delegate" && !signal.aborted) await jobs.start(event.job);
          if (event.kind === "waiting" && !signal.aborted) await jobs.anyBack();
        }
      }
    } finally {
      signal.removeEventListener("abort", interrupt);
      this.#wanted.delete(jobs);
      jobs.close();
    }
  }

  close() {
    for (const worker of [...this.#workers, ...this.#helpers]) worker.close();
  }
}

/** @typedef {{ session: Promise<Session<Helper>>, jobs: number }} Queue A helper's session, and the jobs that it has. */

/** One solve's jobs on the helpers. */
class Jobs {
  #helpers;
  #input;
  #clear;
  /** @type {Queue[]} */
  #queues = [];
  /** @type {object[]} */
  #back = [];
  /** @type {unknown[]} */
  #failures = [];
  #wake = () => {};

  /**
   * @param {Remote<typeof service>[]} helpers
   * @param {Input} input
   * @param {(helper: Remote<typeof service>) => Promise<void>} clear rids a helper of work that no one wants
   */
  constructor(helpers, input, clear) {
    this.#helpers = helpers;
    this.#input = input;
    this.#clear = clear;
  }

  hasBegun() {
    return this.#queues.length > 0;
  }

  /**
   * Waits until the job is sent, unless its helper is still busy. A lead on this thread would hold it back.
   * @param {unknown} job
   */
  async start(job) {
    const isFirst = !this.hasBegun();
    if (isFirst) {
      // All at once, because a time limit counts from a solver's making. An earlier solve may have left work behind.
      this.#queues = this.#helpers.map((helper) => ({
        session: this.#clear(helper).then(() => helper.open("helper", this.#input)),
        jobs: 0,
      }));
    }
    const queue = this.#queues.reduce((least, other) => (other.jobs < least.jobs ? other : least));
    this.#run(queue, job);
    if (isFirst) await Promise.race([queue.session.catch(() => {}), new Promise((resolve) => setTimeout(resolve))]);
  }

  /**
   * @param {Queue} queue
   * @param {unknown} job
   */
  async #run(queue, job) {
    queue.jobs++;
    try {
      this.#back.push(await (await queue.session).call("run", job));
    } catch (error) {
      this.#failures.push(error);
    }
    queue.jobs--;
    this.#wake();
  }

  /**
   * Those that have come back since the last call. A helper's failure is thrown, unless the solve is stopping.
   * @param {boolean} stopping
   */
  take(stopping) {
    if (this.#failures.length > 0 && !stopping) throw this.#failures[0];
    return this.#back.splice(0);
  }

  async anyBack() {
    if (this.#back.length + this.#failures.length > 0) return;
    await new Promise((resolve) => {
      this.#wake = () => resolve(null);
    });
  }

  interrupt() {
    if (this.hasBegun()) for (const helper of this.#helpers) this.#clear(helper);
    this.#wake();
  }

  close() {
    for (const { session } of this.#queues) session.then((open) => open.close()).catch(() => {});
  }
}
