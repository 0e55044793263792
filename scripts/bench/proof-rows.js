// The rows for priced tables. Each run has two workers, so they need `--jobs 1`.

import { readFileSync } from "node:fs";
import { join } from "node:path";
import { root } from "../run.js";
import { mean, most } from "./row.js";

/** @import { Row } from "./row.js" */
/** @import { Result } from "./runner.js" */

const SECONDS = 20;
const PROVING = `--gap 0 --time-limit ${SECONDS} --workers 2`;
const MOST_MEGABYTES = 600;

/** How far the cost may lie above the optimum for all that was proved, in percent. */
const provedGap = (/** @type {Result} */ { cost, lowerBound }) => 100 * (cost / lowerBound - 1);
const isProved = (/** @type {Result} */ { cost, lowerBound }) => lowerBound >= cost;
const memory = (/** @type {Result[]} */ results) => `${most(results, "megabytes").toFixed(0)} MB`;

/** @type {(data: string) => Row} */
const provedGapRow = (data) => ({
  run: `\`${PROVING}\``,
  data,
  target: `half of the defaults' proved gap, within ${MOST_MEGABYTES} MB`,
  async measure(runner, files) {
    const [usual, priced] = [await runner.solve(files, ""), await runner.solve(files, PROVING)];
    const [before, after] = [mean(usual.map(provedGap)), mean(priced.map(provedGap))];
    const proved = `${priced.filter(isProved).length} optimal`;
    return {
      result: `**${after.toFixed(2)}%** against ${before.toFixed(2)}%, ${proved}, ${memory(priced)}`,
      met: after <= before / 2 && most(priced, "megabytes") <= MOST_MEGABYTES,
    };
  },
});

/** @type {Record<string, Row>} */
export const PROOF_ROWS = {
  proofs: {
    run: `\`${PROVING}\``,
    data: "proofs",
    target: `all but 3 proved, those within 2%, within ${MOST_MEGABYTES} MB`,
    async measure(runner, files) {
      const results = await runner.solve(files, PROVING);
      const [proved, widest] = [results.filter(isProved).length, Math.max(...results.map(provedGap))];
      const rest = proved < files.length ? `, the rest within ${widest.toFixed(2)}%` : "";
      return {
        result: `**${proved} of ${files.length}** proved${rest}, ${memory(results)}`,
        met: proved >= files.length - 3 && widest <= 2 && most(results, "megabytes") <= MOST_MEGABYTES,
      };
    },
  },
  "proofs-cpsat": {
    run: "the same, against CP-SAT on two threads",
    data: "proofs",
    target: "twice as fast, as a geometric mean",
    async measure(runner, files) {
      const [own, peer] = [await runner.solve(files, PROVING), await runner.prove(files, SECONDS)];
      if (!peer) return { result: "no --prover was given", met: undefined };
      /** A run that proves nothing counts as the whole time limit. */
      const usual = (/** @type {{ proved: boolean, seconds: number }[]} */ runs) =>
        Math.exp(mean(runs.map(({ proved, seconds }) => Math.log(proved ? seconds : SECONDS))));
      const ours = usual(own.map((result) => ({ proved: isProved(result), seconds: result.seconds })));
      const times = `${ours.toFixed(2)} s against ${usual(peer).toFixed(2)} s`;
      const proved = peer.filter(({ proved }) => proved).length;
      return {
        result: `**${(usual(peer) / ours).toFixed(1)} times** (${times}); CP-SAT proves ${proved}`,
        met: usual(peer) >= 2 * ours,
      };
    },
  },
  "proof-opening": {
    run: "`solve` with `gap: 0` and two workers",
    data: "the page's opening map",
    generate: () => [join(root, "tests", "golden-links.json")],
    target: "proved in 3 s",
    async measure(_, [links = ""]) {
      const [{ problem, parameters }] = JSON.parse(readFileSync(links, "utf8"));
      // The WebAssembly is built only after this file has been loaded.
      const { solve } = await import("../../js/index.js");
      const start = performance.now();
      const { optimal } = await solve(problem, { ...parameters, gap: 0, timeLimit: SECONDS }, { workers: 2 });
      const seconds = (performance.now() - start) / 1000;
      return {
        result: `**${optimal ? "proved" : "not proved"} in ${seconds.toFixed(2)} s**`,
        met: optimal && seconds <= 3,
      };
    },
  },
  "proofs-a": provedGapRow("A"),
  "proofs-b": provedGapRow("B"),
  "proofs-few": provedGapRow("few-routes"),
};
