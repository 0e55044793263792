// The rows for long tours, several workers and the largest instances.

import { writeInstance } from "./generate.js";
import { readInstance } from "./instances.js";
import { DP_ONCE, gapRow, mean, memory, slowest, total } from "./row.js";

/** @import { Row } from "./row.js" */
/** @import { Result } from "./runner.js" */

const LAYOUTS = /** @type {const} */ (["random", "towns"]);

/** @type {(longer: Result[], results: Result[]) => number[]} For instances with no best known cost. */
const gapsTo = (longer, results) =>
  results.map(({ cost }, index) => 100 * (cost / Math.min(cost, longer[index]?.cost ?? Number.NaN) - 1));

/** @type {Pick<Row, "measure">} */
const secondWorker = {
  async measure(runner, files) {
    /** @type {[number[], number[]]} */
    const [ratios, ceilings] = [[], []];
    let isSame = true;
    for (const file of files) {
      let [one, two, pair] = [0, 0, 0];
      // In turns, so that a slow spell of the machine falls on all.
      for (const seed of [1, 2, 3]) {
        const run = (/** @type {string} */ flags) => runner.solve([file], `--seed ${seed} ${flags}`);
        const [alone, helped] = [await run("--workers 1"), await run("--workers 2")];
        // These flags change nothing, but keep the runner from sharing the runs.
        const together = await Promise.all([run("--effort 1"), run("--scale 6")]);
        one += total(alone, "seconds");
        two += total(helped, "seconds");
        pair += total(together.flat(), "seconds") / 4;
        isSame &&= alone[0]?.routes === helped[0]?.routes;
      }
      ratios.push(one / two);
      ceilings.push(one / pair);
    }
    const listed = (/** @type {number[]} */ values) => values.map((value) => value.toFixed(2)).join(", ");
    return `**${listed(ratios)} times as fast**, with ${isSame ? "the same" : "other"} routes; the machine allows ${listed(ceilings)}`;
  },
};

/** @type {Record<string, Row>} */
export const SCALE_ROWS = {
  tours: {
    ...gapRow("", "long-routes"),
    takes: (file) => readInstance(file).isTour,
  },
  "tours-2400": {
    run: "defaults; the gap is to our own run with `--effort 10`",
    data: "a random and a clustered tour, 2,400 customers",
    generate: (folder) => LAYOUTS.map((layout) => writeInstance(folder, { customers: 2400, seed: 1, layout })),
    async measure(runner, files) {
      const results = await runner.solve(files, "");
      const gap = mean(gapsTo(await runner.solve(files, "--effort 10 --seed 2 --workers 2"), results));
      return `**${gap.toFixed(2)}%**, ${slowest(results)}`;
    },
  },
  workers: { run: "defaults, two workers against one", data: "large", ...secondWorker },
  "workers-more": {
    run: "defaults, two workers against one",
    data: "clustered: 3,000 customers on 15 routes, 10,000 customers on 1,000 routes, and a tour of 5,000",
    generate: (folder) =>
      [{ customers: 3000, capacity: 201 }, { customers: 10_000, capacity: 10 }, { customers: 5000 }].map((size) =>
        writeInstance(folder, { ...size, seed: 1, layout: "towns" }),
      ),
    ...secondWorker,
  },
  largest: {
    run: "`--time-limit 30 --workers 2`; the gap is to our own run of 300 s",
    data: "clustered, 20,000 customers on short and on long routes",
    generate: (folder) =>
      [50, 200].map((capacity) =>
        writeInstance(folder, { customers: 20_000, capacity, mostDemand: 3, seed: 1, layout: "towns" }),
      ),
    async measure(runner, files) {
      const results = await runner.solve(files, "--time-limit 30 --workers 2");
      const gaps = gapsTo(await runner.solve(files, "--time-limit 300 --workers 2 --seed 2"), results);
      return `**${gaps.map((gap) => `${gap.toFixed(2)}%`).join(" and ")}**, ${slowest(results)}, ${memory(results)}`;
    },
  },
  // The time for each customer that `largest` gives, on a file with a best known cost.
  "largest-pace": gapRow("--time-limit 4.5 --workers 2", "large"),
  limit: {
    run: "`--workers 2`",
    data: "clustered, 30,000 customers",
    generate: (folder) => [
      writeInstance(folder, { customers: 30_000, capacity: 200, mostDemand: 3, seed: 1, layout: "towns" }),
    ],
    async measure(runner, files) {
      const results = await runner.solve(files, "--workers 2");
      return `**${memory(results)}**, ${slowest(results)}`;
    },
  },
  "split-scaling": {
    run: "`--split --time-limit 2`",
    data: "random, 3,000 and 30,000 customers, with demands up to 1.9 times the capacity",
    generate: (folder) =>
      [3000, 30_000].map((customers) =>
        writeInstance(folder, { customers, capacity: 1e9, mostDemand: 1.9e9, seed: 1 }),
      ),
    async measure(runner, files) {
      const results = await runner.solve(files, "--split --time-limit 2");
      const [small = Number.NaN, large = Number.NaN] = results.map(({ seconds }) => seconds);
      return `The larger takes **${(large / small).toFixed(1)} times as long**: ${small.toFixed(2)} s and ${large.toFixed(2)} s`;
    },
  },
  "matrix-limit": {
    run: "`--time-limit 0.5`, on the same problem as a matrix and as coordinates",
    data: "random, 2,000 points",
    generate: (folder) => [writeInstance(folder, { customers: 1999, capacity: 100, mostDemand: 10, seed: 1 })],
    async measure(runner, files) {
      const matrix = total(await runner.stage(files, "matrix", "0.5"), "seconds");
      const points = total(await runner.stage(files, "points", "0.5"), "seconds");
      return `The matrix takes **${(matrix / points).toFixed(1)} times as long**: ${matrix.toFixed(2)} s against ${points.toFixed(2)} s`;
    },
  },
  "one-place": {
    run: "defaults, against `--no-polish --reruns 0`",
    data: "1,000 customers at one place",
    generate: (folder) => [writeInstance(folder, { customers: 1000, capacity: 10, seed: 1, layout: "one-place" })],
    async measure(runner, files) {
      const [results, once] = [await runner.solve(files, ""), await runner.solve(files, DP_ONCE)];
      const [own, least] = [total(results, "seconds"), total(once, "seconds")];
      const isProved = results.every(({ cost, lowerBound }) => cost === lowerBound);
      return `**${own.toFixed(2)} s** against ${least.toFixed(2)} s, ${isProved ? "proved optimal" : "not proved optimal"}`;
    },
  },
};
