// The rows of docs/benchmarks.md, and what each runs.

import { writeInstance } from "./generate.js";
import { readInstance } from "./instances.js";
import { PROOF_ROWS } from "./proof-rows.js";
import { DP_ONCE, gapRow, gapText, mean, memory, most, slowest, total } from "./row.js";
import { SCALE_ROWS } from "./scale-rows.js";

/** @import { Row } from "./row.js" */
/** @import { Result, Runner } from "./runner.js" */

/** @type {Record<string, string>} */
export const PEERS = { hgs: "HGS-CVRP", pyvrp: "PyVRP", ortools: "OR-Tools" };

/**
 * A run on X against peers with the same 2 s.
 * @type {(flags: string, peers: string[]) => Row}
 */
const peerRow = (flags, peers) => ({
  run: `\`${flags}\``,
  data: "X",
  async measure(runner, files) {
    const own = await runner.solve(files, flags);
    const others = [];
    for (const peer of peers) others.push(await runner.peer(files, peer, 2));
    const figures = others.map((results, index) => {
      return `${PEERS[peers[index] ?? ""]} ${results ? gapText(results) : "not installed"}`;
    });
    return [`**${gapText(own)}**, ${slowest(own)}`, ...figures].join("; ");
  },
});

/** @type {(data: string, seconds: number) => Row} */
const trivialRow = (data, seconds) => ({
  run: `the polish alone from a trivial start, ${seconds} s`,
  data,
  measure: async (runner, files) => `**${gapText(await runner.stage(files, "polish", String(seconds)))}**`,
});

const DP_ALONE = "--no-polish --time-limit 2";
const EXACT_ALONE = "--exact --no-polish --time-limit 20";
const SMALL_M = `${DP_ONCE} --scale 3 --density 4`;
const COMPLETE_TOUR = `${DP_ONCE} --complete --scale 2 --segments 1 --density 4`;

/** @type {(customers: number, capacity?: number) => (folder: string) => string[]} */
const fiveRandom = (customers, capacity) => (folder) =>
  [1, 2, 3, 4, 5].map((seed) => writeInstance(folder, { customers, capacity, seed }));

/** @type {(runner: Runner, files: string[], segments: number, density: number) => Promise<Result[]>} */
const completeTables = (runner, files, segments, density) =>
  runner.stage(files, "first-routes", JSON.stringify({ complete: true, scale: 2, segments, density }));

/** @param {Result[]} results */
function boundShares(results) {
  const shares = results.map(({ lowerBound, best }) => (100 * lowerBound) / best);
  const [average, low, high] = [mean(shares), Math.min(...shares), Math.max(...shares)].map((it) => it.toFixed(1));
  return `**${average}%**, from ${low}% to ${high}%`;
}

/** @type {Record<string, Row>} */
export const ROWS = {
  "dp-a": gapRow(DP_ALONE, "A"),
  "dp-b": gapRow(DP_ALONE, "B"),
  "dp-few": gapRow(DP_ALONE, "few-routes"),
  "dp-x": peerRow(DP_ALONE, ["ortools"]),
  "dp-once": gapRow(DP_ONCE, "X"),
  "dp-once-a": gapRow(DP_ONCE, "A"),
  "dp-once-b": gapRow(DP_ONCE, "B"),
  "dp-once-few": gapRow(DP_ONCE, "few-routes"),
  "dp-once-tours": { ...gapRow(DP_ONCE, "long-routes"), takes: (file) => readInstance(file).isTour },
  "dp-once-unit": {
    ...gapRow(
      DP_ONCE,
      "long-routes",
      (results) => `up to ${most(results, "extraRoutes")} route(s) more than the demand needs`,
    ),
    takes: (file) => !readInstance(file).isTour,
  },
  "dp-small-m": {
    run: `\`${SMALL_M}\``,
    data: "long-routes",
    async measure(runner, files) {
      const results = await runner.solve(files, SMALL_M);
      const detoured = mean(results.map(({ throughPortals, best }) => 100 * (throughPortals / best - 1)));
      return `**${gapText(results)}**, and ${detoured.toFixed(0)}% before the detours to portals are straightened`;
    },
  },
  "complete-tour": {
    run: `\`${COMPLETE_TOUR}\``,
    data: "random tours, 1,000 customers",
    generate: fiveRandom(1000),
    async measure(runner, files) {
      const results = await runner.solve(files, COMPLETE_TOUR);
      return `**${slowest(results)}**`;
    },
  },
  "complete-portals": {
    run: "`--complete --scale 2 --segments 1 --density 4`, compared with making every point a portal",
    data: "random tours, 200 customers",
    generate: fiveRandom(200),
    async measure(runner, files) {
      const [few, all] = [await completeTables(runner, files, 1, 4), await completeTables(runner, files, 1, 1e15)];
      const speed = total(all, "seconds") / total(few, "seconds");
      const dearer = 100 * (total(few, "throughPortals") / total(all, "throughPortals") - 1);
      const times = [few, all].map((results) => `${(total(results, "seconds") / files.length).toFixed(2)} s`);
      return `**${speed.toFixed(1)} times as fast** (${times.join(" against ")}), for **${dearer.toFixed(1)}%** more cost before the detours are straightened`;
    },
  },
  "complete-routes": {
    run: "`--complete --scale 2 --segments 2 --density 2`",
    data: "random, 14 customers on 3 routes",
    generate: fiveRandom(14, 5),
    async measure(runner, files) {
      const results = await completeTables(runner, files, 2, 2);
      return `**${slowest(results)}**`;
    },
  },
  "dp-default": gapRow("--no-polish", "A"),
  "full-a": gapRow("--time-limit 0.5", "A"),
  "full-x": peerRow("--time-limit 2", ["hgs", "pyvrp"]),
  "full-large": gapRow("--time-limit 20", "large", memory),
  "trivial-a": trivialRow("A", 0.5),
  "trivial-x": trivialRow("X", 2),
  "trivial-large": trivialRow("large", 20),
  bound: {
    run: "defaults",
    data: "A",
    measure: async (runner, files) => boundShares(await runner.solve(files, "")),
  },
  "bound-x": {
    run: "defaults",
    data: "X",
    async measure(runner, files) {
      const results = await runner.stage(files, "bound");
      const time = Math.max(...results.map(({ boundSeconds, seconds }) => (100 * boundSeconds) / seconds));
      return `${boundShares(results)}. It takes at most ${time.toFixed(0)}% of a solve's time`;
    },
  },
  "bound-large": {
    run: "defaults",
    data: "random around a central depot, 3,000, 7,000 and 30,000 customers",
    generate: (folder) =>
      [3000, 7000, 30_000].map((customers) =>
        writeInstance(folder, { customers, capacity: 100, mostDemand: 10, seed: 1, layout: "central" }),
      ),
    async measure(runner, files) {
      const shares = (await runner.solve(files, "")).map(({ lowerBound, cost }) => (100 * lowerBound) / cost);
      return `**${shares.map((share) => `${share.toFixed(1)}%`).join(", ")}**`;
    },
  },
  ...SCALE_ROWS,
  ...PROOF_ROWS,
  "exact-small": {
    run: "`--exact --epsilon 0.001 --no-polish`",
    data: "small",
    async measure(runner, files) {
      const results = await runner.solve(files, "--exact --epsilon 0.001 --no-polish");
      const optimal = results.filter(({ gap }) => gap < 1e-4).length;
      return `**${optimal} of ${files.length}** optimal, ${slowest(results)}`;
    },
  },
  "exact-12": {
    run: "`--exact`",
    data: "random, 12 customers",
    generate: (folder) =>
      [2, 3, 4, 6, 12, 15, 25, 40].map((capacity, index) =>
        writeInstance(folder, { customers: 12, capacity, mostDemand: capacity > 12 ? 9 : 1, seed: 1 + index }),
      ),
    async measure(runner, files) {
      const results = await runner.solve(files, "--exact");
      return `**${slowest(results)}**`;
    },
  },
  "exact-proofs": {
    run: `\`${EXACT_ALONE}\``,
    data: "proofs",
    async measure(runner, files) {
      const results = await runner.solve(files, EXACT_ALONE);
      const finished = results.filter(({ hasExactTables }) => hasExactTables).length;
      return `The exact tables finish on **${finished} of ${files.length}**, ${memory(results)}`;
    },
  },
  scaling: {
    run: "time to the first routes, defaults",
    data: "random, 1,000 and 10,000 customers",
    generate: (folder) =>
      [1000, 10_000].map((customers) => writeInstance(folder, { customers, capacity: 100, mostDemand: 10, seed: 1 })),
    async measure(runner, files) {
      const results = await runner.stage(files, "first-routes");
      const [small = Number.NaN, large = Number.NaN] = results.map(({ seconds }) => seconds);
      const figures = `${small.toFixed(2)} s and ${large.toFixed(2)} s, ${memory(results)}`;
      return `The larger takes **${(large / small).toFixed(1)} times as long**: ${figures}`;
    },
  },
};
