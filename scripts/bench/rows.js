// The rows of the table: what each runs, and the target that it is held to.

import { writeInstance } from "./generate.js";
import { readInstance } from "./instances.js";
import { PROOF_ROWS } from "./proof-rows.js";
import { DP_ONCE, gapRow, gapText, mean, meanGap, most, slowest, total } from "./row.js";
import { SCALE_ROWS } from "./scale-rows.js";

/** @import { Row } from "./row.js" */
/** @import { Result, Runner } from "./runner.js" */

/** @type {Record<string, string>} */
export const PEERS = { hgs: "HGS-CVRP", pyvrp: "PyVRP", ortools: "OR-Tools" };

/**
 * A run on X against peers with the same 2 s. `meets` gets our gap and the first peer's.
 * @type {(flags: string, target: string, peers: string[], meets: (own: number, peer: number) => boolean) => Row}
 */
const peerRow = (flags, target, peers, meets) => ({
  run: `\`${flags}\``,
  data: "X",
  target,
  async measure(runner, files) {
    const own = await runner.solve(files, flags);
    const others = [];
    for (const peer of peers) others.push(await runner.peer(files, peer, 2));
    const figures = others.map((results, index) => {
      return `${PEERS[peers[index] ?? ""]} ${results ? gapText(results) : "not installed"}`;
    });
    return {
      result: [`**${gapText(own)}**, ${slowest(own)}`, ...figures].join("; "),
      met: others[0] && meets(meanGap(own), meanGap(others[0])),
    };
  },
});

/** @type {(data: string, seconds: number) => Row} */
const trivialRow = (data, seconds) => ({
  run: `the polish alone from a trivial start, ${seconds} s`,
  data,
  target: "",
  measure: async (runner, files) => ({
    result: gapText(await runner.stage(files, "polish", String(seconds))),
    met: undefined,
  }),
});

const DP_ALONE = "--no-polish --time-limit 2";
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
  return { result: `**${average}%**, from ${low}% to ${high}%`, share: mean(shares) };
}

/** @type {Record<string, Row>} */
export const ROWS = {
  "dp-a": gapRow(DP_ALONE, "A", 1),
  "dp-b": gapRow(DP_ALONE, "B", 2.5),
  "dp-few": gapRow(DP_ALONE, "few-routes", 3),
  "dp-x": peerRow(DP_ALONE, "7%, and below OR-Tools", ["ortools"], (own, peer) => own <= 7 && own < peer),
  "dp-once": gapRow(DP_ONCE, "X", 10),
  "dp-once-a": gapRow(DP_ONCE, "A", 1.02),
  "dp-once-b": gapRow(DP_ONCE, "B", 1.84),
  "dp-once-few": gapRow(DP_ONCE, "few-routes", 2.86),
  "dp-once-tours": { ...gapRow(DP_ONCE, "long-routes", 7, { seconds: 4 }), takes: (file) => readInstance(file).isTour },
  "dp-once-unit": {
    ...gapRow(DP_ONCE, "long-routes", 12, { extraRoutes: 3 }),
    takes: (file) => !readInstance(file).isTour,
  },
  "dp-small-m": {
    run: `\`${SMALL_M}\``,
    data: "long-routes",
    target: "",
    async measure(runner, files) {
      const results = await runner.solve(files, SMALL_M);
      const detoured = mean(results.map(({ throughPortals, best }) => 100 * (throughPortals / best - 1)));
      return { result: `${gapText(results)}; ${detoured.toFixed(0)}% through portals`, met: undefined };
    },
  },
  "complete-tour": {
    run: `\`${COMPLETE_TOUR}\``,
    data: "random tours, 1,000 customers",
    generate: fiveRandom(1000),
    target: "each in 3 s",
    async measure(runner, files) {
      const results = await runner.solve(files, COMPLETE_TOUR);
      return { result: `**${slowest(results)}**`, met: most(results, "seconds") <= 3 };
    },
  },
  "complete-portals": {
    run: "complete tables, s = 2, T = 1: M = 4 against every point a portal",
    data: "random tours, 200 customers",
    generate: fiveRandom(200),
    target: "10 times faster, for at most 25% more",
    async measure(runner, files) {
      const [few, all] = [await completeTables(runner, files, 1, 4), await completeTables(runner, files, 1, 1e15)];
      const speed = total(all, "seconds") / total(few, "seconds");
      const dearer = 100 * (total(few, "throughPortals") / total(all, "throughPortals") - 1);
      const times = [few, all].map((results) => `${(total(results, "seconds") / files.length).toFixed(2)} s`);
      return {
        result: `**${speed.toFixed(1)} times** (${times.join(" against ")}), for **${dearer.toFixed(1)}%** more through portals`,
        met: speed >= 10 && dearer <= 25,
      };
    },
  },
  "complete-routes": {
    run: "complete tables, s = 2, T = 2, M = 2",
    data: "random, 14 customers on 3 routes",
    generate: fiveRandom(14, 5),
    target: "each in 0.3 s",
    async measure(runner, files) {
      const results = await completeTables(runner, files, 2, 2);
      return { result: `**${slowest(results)}**`, met: most(results, "seconds") <= 0.3 };
    },
  },
  "dp-default": gapRow("--no-polish", "A", 4, { seconds: 3 }),
  "full-a": gapRow("--time-limit 0.5", "A", 0.15),
  "full-x": peerRow("--time-limit 2", "0.75 of HGS-CVRP's gap", ["hgs", "pyvrp"], (own, peer) => own <= 0.75 * peer),
  "full-large": gapRow("--time-limit 20", "large", 3, { megabytes: 500 }),
  "trivial-a": trivialRow("A", 0.5),
  "trivial-x": trivialRow("X", 2),
  "trivial-large": trivialRow("large", 20),
  bound: {
    run: "lower bound, defaults",
    data: "A",
    target: "94% of the optimum, never above it",
    async measure(runner, files) {
      const { result, share } = boundShares(await runner.solve(files, ""));
      return { result, met: share >= 94 };
    },
  },
  "bound-x": {
    run: "lower bound, defaults",
    data: "X",
    target: "94% of the best known, for a fifth of the time",
    async measure(runner, files) {
      const results = await runner.stage(files, "bound");
      const time = Math.max(...results.map(({ boundSeconds, seconds }) => (100 * boundSeconds) / seconds));
      const { result, share } = boundShares(results);
      return { result: `${result}, for at most **${time.toFixed(0)}%** of the time`, met: share >= 94 && time <= 20 };
    },
  },
  ...SCALE_ROWS,
  ...PROOF_ROWS,
  "exact-small": {
    run: "`--exact --epsilon 0.001 --no-polish`",
    data: "small",
    target: "the optimum, each in 5 s",
    async measure(runner, files) {
      const results = await runner.solve(files, "--exact --epsilon 0.001 --no-polish");
      const optimal = results.filter(({ gap }) => gap < 1e-4).length;
      return {
        result: `**${optimal} of ${files.length}** optimal, ${slowest(results)}`,
        met: optimal === files.length && most(results, "seconds") <= 5,
      };
    },
  },
  "exact-12": {
    run: "`--exact`",
    data: "random, 12 customers",
    generate: (folder) =>
      [2, 3, 4, 6, 12, 15, 25, 40].map((capacity, index) =>
        writeInstance(folder, { customers: 12, capacity, mostDemand: capacity > 12 ? 9 : 1, seed: 1 + index }),
      ),
    target: "each in 10 s",
    async measure(runner, files) {
      const results = await runner.solve(files, "--exact");
      return { result: `**${slowest(results)}**`, met: most(results, "seconds") <= 10 };
    },
  },
  scaling: {
    run: "time to the first routes, defaults",
    data: "random, 1,000 and 10,000 customers",
    generate: (folder) =>
      [1000, 10_000].map((customers) => writeInstance(folder, { customers, capacity: 100, mostDemand: 10, seed: 1 })),
    target: "at most 20-fold",
    async measure(runner, files) {
      const results = await runner.stage(files, "first-routes");
      const [small = Number.NaN, large = Number.NaN] = results.map(({ seconds }) => seconds);
      const figures = `${small.toFixed(2)} s and ${large.toFixed(2)} s, ${most(results, "megabytes").toFixed(0)} MB`;
      return { result: `**${(large / small).toFixed(1)}-fold**: ${figures}`, met: large <= 20 * small };
    },
  },
};
