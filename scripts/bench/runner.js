// Runs solvers, each file in a fresh process, and checks every answer.

import { execFile } from "node:child_process";
import { basename } from "node:path";
import { fileURLToPath } from "node:url";
import { promisify } from "node:util";
import { output } from "../run.js";
import { bestKnown, checkedCost, readInstance, routesNeeded } from "./instances.js";

/**
 * @typedef {object} Result
 * @property {number} cost NaN if a peer found no feasible routes
 * @property {number} best the best known cost
 * @property {number} gap above that, in percent
 * @property {number} seconds
 * @property {number} megabytes
 * @property {number} lowerBound
 * @property {number} boundSeconds the lower bound's part of `seconds`, where a run tells it
 * @property {string} routes as text, to compare
 * @property {number} throughPortals the cost before lifting
 * @property {number} extraRoutes beyond the fewest that can carry the demand
 * @property {boolean} hasExactTables whether the routes come from exact tables that ran to their end
 */

/** @param {string} path relative to this file */
const here = (path) => fileURLToPath(new URL(path, import.meta.url));

export class Runner {
  /** @type {Map<string, Promise<Result[]>>} */
  #done = new Map();

  /**
   * @param {string} python
   * @param {number} jobs how many files are solved at once
   * @param {string} [prover] the path of a Python script that proves optima
   */
  constructor(python, jobs, prover) {
    this.prover = prover;
    this.python = python;
    this.jobs = jobs;
    /** @type {Record<string, string>} The versions of the peers that are installed. */
    this.peers = JSON.parse(output(python, [here("peers.py")]) ?? "{}");
  }

  /** @type {(files: string[], flags: string) => Promise<Result[]>} */
  solve(files, flags) {
    const workers = flags.includes("--workers") ? [] : ["--workers", "1"];
    const args = ["--json", ...workers, ...flags.split(" ").filter(Boolean)];
    return this.#each(`solve ${flags}`, files, (file) => node(here("../../js/cli/main.js"), "solve", file, ...args));
  }

  /** @type {(files: string[], ...args: string[]) => Promise<Result[]>} */
  stage(files, ...args) {
    return this.#each(args.join(" "), files, (file) => node(here("stage.js"), file, ...args));
  }

  /** @type {(files: string[], name: string, seconds: number) => Promise<Result[] | undefined>} */
  async peer(files, name, seconds) {
    if (!this.peers[name]) return undefined;
    return this.#each(`${name} ${seconds}`, files, async (file) => {
      const running = execute(this.python, [here("peers.py"), name, String(seconds)]);
      running.child.stdin?.end(JSON.stringify(readInstance(file)));
      const answer = JSON.parse((await running).stdout);
      return answer.routes.length > 0 ? answer : undefined;
    });
  }

  /**
   * One file at a time, because the prover has threads of its own.
   * @param {string[]} files
   * @param {number} limit in seconds
   */
  async prove(files, limit) {
    if (!this.prover) return undefined;
    const results = [];
    for (const file of files) {
      const [line = ""] = (await execute(this.python, [this.prover, String(limit), file])).stdout.split("\n");
      const [, cost = Number.NaN, bound = Number.NaN, seconds] = line.split("\t").map(Number.parseFloat);
      if (!seconds && seconds !== 0) throw new Error(`${file}: the prover printed "${line}"`);
      console.error(`prover\t${line}`);
      // A time that is rounded to nothing would make a geometric mean 0.
      results.push({ proved: bound >= cost && seconds < limit, seconds: Math.max(seconds, 0.01) });
    }
    return results;
  }

  /**
   * Rows that need the same run share it.
   * @param {string} label
   * @param {string[]} files
   * @param {(file: string) => Promise<(import("./instances.js").Answer & Partial<Omit<Result, "routes">>) | undefined>} run
   */
  #each(label, files, run) {
    const key = [label, ...files].join("\n");
    const queue = files.entries();
    /** @type {Result[]} */
    const results = [];
    const work = async () => {
      for (const [index, file] of queue) {
        const start = performance.now();
        const answer = await run(file);
        const seconds = answer?.seconds ?? (performance.now() - start) / 1000;
        const [cost, best] = [answer ? checkedCost(file, answer) : Number.NaN, bestKnown(file)];
        const { megabytes = Number.NaN, lowerBound = Number.NaN, boundSeconds = Number.NaN } = answer ?? {};
        if (lowerBound > best * (1 + 1e-9)) throw new Error(`${file}: the lower bound ${lowerBound} is above ${best}`);
        const gap = 100 * (cost / best - 1);
        const throughPortals = answer?.costs?.throughPortals ?? Number.NaN;
        const extraRoutes = (answer?.routes.length ?? Number.NaN) - routesNeeded(file);
        results[index] = {
          cost,
          best,
          gap,
          seconds,
          megabytes,
          lowerBound,
          boundSeconds,
          routes: String(answer?.routes.join(";")),
          throughPortals,
          extraRoutes,
          hasExactTables: answer?.guarantee?.unmet.includes("boundedTable") === false,
        };
        console.error(
          [label, basename(file), cost, Number.isNaN(gap) ? "" : `${gap.toFixed(2)}%`, `${seconds.toFixed(2)} s`].join(
            "\t",
          ),
        );
      }
    };
    const done = this.#done.get(key) ?? Promise.all(Array.from({ length: this.jobs }, work)).then(() => results);
    this.#done.set(key, done);
    return done;
  }
}

const execute = promisify(execFile);

/** @param {string[]} args */
async function node(...args) {
  const preload = new URL("peak-memory.js", import.meta.url).href;
  const { stdout, stderr } = await execute(process.execPath, ["--import", preload, ...args], { maxBuffer: 1e8 });
  return { ...JSON.parse(stdout), megabytes: (Number(stderr.split("\n").at(-1)) * 1024) / 1e6 };
}
