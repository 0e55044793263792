// The rows of the table: what each runs, and the target that it is held to.

import { writeInstance } from "./generate.js";
import { readInstance, sum } from "./instances.js";

/** @import { Result, Runner } from "./runner.js" */

/**
 * @typedef {object} Row
 * @property {string} run
 * @property {string} data a folder of instances, or a description of generated ones
 * @property {(folder: string) => string[]} [generate]
 * @property {(file: string) => boolean} [takes] which of the folder's files
 * @property {string} target
 * @property {(runner: Runner, files: string[]) => Promise<{ result: string, met: boolean | undefined }>} measure
 */

/** @type {Record<string, string>} */
export const PEERS = { hgs: "HGS-CVRP", pyvrp: "PyVRP", ortools: "OR-Tools" };

/** @param {number[]} values */
const mean = (values) => sum(values) / values.length;
/** The mean over the files that were solved. */
export const meanGap = (/** @type {Result[]} */ results) => mean(results.map(({ gap }) => gap).filter(Number.isFinite));
/** @type {(results: Result[], field: Exclude<keyof Result, "routes">) => number} */
const most = (results, field) => Math.max(...results.map((result) => result[field]));
const slowest = (/** @type {Result[]} */ results) => `slowest ${most(results, "seconds").toFixed(2)} s`;

/** @param {Result[]} results */
function describe(results) {
  const failures = results.filter(({ cost }) => Number.isNaN(cost)).length;
  return `${meanGap(results).toFixed(2)}%${failures > 0 ? ` (no routes for ${failures} of ${results.length})` : ""}`;
}

/** @typedef {{ seconds?: number, megabytes?: number, extraRoutes?: number }} Limits */

/** @type {(flags: string, data: string, gap: number, limits?: Limits) => Row} */
const gapRow = (flags, data, gap, { seconds, megabytes, extraRoutes } = {}) => ({
  run: flags ? `\`${flags}\`` : "defaults",
  data,
  target: list(
    `${gap}%`,
    seconds && `each in ${seconds} s`,
    megabytes && `within ${megabytes} MB`,
    extraRoutes && `routes needed + ${extraRoutes}`,
  ),
  async measure(runner, files) {
    const results = await runner.solve(files, flags);
    /** @type {(field: keyof Limits, limit?: number) => boolean} */
    const within = (field, limit) => !limit || most(results, field) <= limit;
    return {
      result: list(
        `**${describe(results)}**`,
        slowest(results),
        megabytes && `${most(results, "megabytes").toFixed(0)} MB`,
        extraRoutes && `at most + ${most(results, "extraRoutes")}`,
      ),
      met:
        meanGap(results) <= gap &&
        within("seconds", seconds) &&
        within("megabytes", megabytes) &&
        within("extraRoutes", extraRoutes),
    };
  },
});

/** @param {(string | 0 | undefined)[]} parts */
const list = (...parts) => parts.filter(Boolean).join(", ");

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
      return `${PEERS[peers[index] ?? ""]} ${results ? describe(results) : "not installed"}`;
    });
    return {
      result: [`**${describe(own)}**, ${slowest(own)}`, ...figures].join("; "),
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
    result: describe(await runner.stage(files, "polish", String(seconds))),
    met: undefined,
  }),
});

const DP_ALONE = "--no-polish --time-limit 2";
const DP_ONCE = "--no-polish --reruns 0";
const SMALL_M = `${DP_ONCE} --scale 3 --density 4`;
const COMPLETE_TOUR = `${DP_ONCE} --complete --scale 2 --segments 1 --density 4`;

/** @type {(customers: number, capacity?: number) => (folder: string) => string[]} */
const fiveRandom = (customers, capacity) => (folder) =>
  [1, 2, 3, 4, 5].map((seed) => writeInstance(folder, { customers, capacity, seed }));

/** @type {(runner: Runner, files: string[], segments: number, density: number) => Promise<Result[]>} */
const completeTables = (runner, files, segments, density) =>
  runner.stage(files, "first-routes", JSON.stringify({ complete: true, scale: 2, segments, density }));

/** @type {(results: Result[], field: Exclude<keyof Result, "routes">) => number} */
const total = (results, field) => sum(results.map((result) => result[field]));

/** @param {Result[]} results */
function boundShares(results) {
  const shares = results.map(({ lowerBound, best }) => (100 * lowerBound) / best);
  const [average, low, high] = [mean(shares), Math.min(...shares), Math.max(...shares)].map((it) => it.toFixed(1));
  return { result: `**${average}%**, from ${low}% to ${high}%`, share: mean(shares) };
}

const LAYOUTS = /** @type {const} */ (["random", "towns"]);

/** @type {(longer: Result[], results: Result[]) => number[]} For instances with no best known cost. */
const gapsTo = (longer, results) =>
  results.map(({ cost }, index) => 100 * (cost / Math.min(cost, longer[index]?.cost ?? Number.NaN) - 1));

/** @type {Pick<Row, "target" | "measure">} */
const secondWorker = {
  target: "1.6 times faster, the same routes",
  async measure(runner, files) {
    const ratios = [];
    let isSame = true;
    for (const file of files) {
      /** @type {Result[]} */
      const runs = [];
      // In turns, so that a slow spell of the machine falls on both.
      for (const seed of [1, 2, 3]) {
        for (const workers of [1, 2]) runs.push(...(await runner.solve([file], `--workers ${workers} --seed ${seed}`)));
      }
      const [one = [], two = []] = [0, 1].map((turn) => runs.filter((_, index) => index % 2 === turn));
      ratios.push(total(one, "seconds") / total(two, "seconds"));
      isSame &&= one.every(({ routes }, index) => routes === two[index]?.routes);
    }
    return {
      result: `**${ratios.map((ratio) => ratio.toFixed(2)).join(", ")} times**, ${isSame ? "the same" : "other"} routes`,
      met: isSame && Math.min(...ratios) >= 1.6,
    };
  },
};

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
      return { result: `${describe(results)}; ${detoured.toFixed(0)}% through portals`, met: undefined };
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
  tours: {
    ...gapRow("", "long-routes", 0.5, { seconds: 5 }),
    takes: (file) => readInstance(file).isTour,
  },
  "tours-2400": {
    run: "defaults, against the best of `--effort 10` and itself",
    data: "a random and a clustered tour, 2,400 customers",
    generate: (folder) => LAYOUTS.map((layout) => writeInstance(folder, { customers: 2400, seed: 1, layout })),
    target: "0.5%, each in 5 s",
    async measure(runner, files) {
      const results = await runner.solve(files, "");
      const gap = mean(gapsTo(await runner.solve(files, "--effort 10 --seed 2 --workers 2"), results));
      return {
        result: `**${gap.toFixed(2)}%**, ${slowest(results)}`,
        met: gap <= 0.5 && most(results, "seconds") <= 5,
      };
    },
  },
  workers: { run: "defaults, two workers against one", data: "large", ...secondWorker },
  "workers-more": {
    run: "defaults, two workers against one",
    data: "clustered: 3,000 on 15 routes, 10,000 on 1,000, a tour of 5,000",
    generate: (folder) =>
      [{ customers: 3000, capacity: 201 }, { customers: 10_000, capacity: 10 }, { customers: 5000 }].map((size) =>
        writeInstance(folder, { ...size, seed: 1, layout: "towns" }),
      ),
    ...secondWorker,
  },
  largest: {
    run: "`--time-limit 30 --workers 2`, against the best of `--time-limit 300` and itself",
    data: "clustered, 20,000 customers on short and on long routes",
    generate: (folder) =>
      [50, 200].map((capacity) =>
        writeInstance(folder, { customers: 20_000, capacity, mostDemand: 3, seed: 1, layout: "towns" }),
      ),
    target: "1.5%, within 1,000 MB",
    async measure(runner, files) {
      const results = await runner.solve(files, "--time-limit 30 --workers 2");
      const gaps = gapsTo(await runner.solve(files, "--time-limit 300 --workers 2 --seed 2"), results);
      const megabytes = most(results, "megabytes");
      return {
        result: `**${gaps.map((gap) => `${gap.toFixed(2)}%`).join(" and ")}**, ${slowest(results)}, ${megabytes.toFixed(0)} MB`,
        met: Math.max(...gaps) <= 1.5 && megabytes <= 1000,
      };
    },
  },
  limit: {
    run: "`--workers 2`",
    data: "clustered, 30,000 customers",
    generate: (folder) => [
      writeInstance(folder, { customers: 30_000, capacity: 200, mostDemand: 3, seed: 1, layout: "towns" }),
    ],
    target: "within 1,000 MB",
    async measure(runner, files) {
      const results = await runner.solve(files, "--workers 2");
      const megabytes = most(results, "megabytes");
      return { result: `**${megabytes.toFixed(0)} MB**, ${slowest(results)}`, met: megabytes <= 1000 };
    },
  },
  "one-place": {
    run: "defaults, against `--no-polish --reruns 0`",
    data: "1,000 customers at one place",
    generate: (folder) => [writeInstance(folder, { customers: 1000, capacity: 10, seed: 1, layout: "one-place" })],
    target: "proved optimal, with no time added",
    async measure(runner, files) {
      const [results, once] = [await runner.solve(files, ""), await runner.solve(files, DP_ONCE)];
      const [own, least] = [total(results, "seconds"), total(once, "seconds")];
      const isProved = results.every(({ cost, lowerBound }) => cost === lowerBound);
      return {
        result: `**${own.toFixed(2)} s** against ${least.toFixed(2)} s, ${isProved ? "proved" : "not proved"}`,
        met: isProved && own <= 1.25 * least,
      };
    },
  },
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
