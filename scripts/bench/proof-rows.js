// The rows for priced tables. Each run has two workers, so they need `--jobs 1`.

import { readFileSync } from "node:fs";
import { join } from "node:path";
import { root } from "../run.js";
import { mean, memory } from "./row.js";

/** @import { Row } from "./row.js" */
/** @import { Result } from "./runner.js" */

const SECONDS = 20;
const PROVING = `--gap 0 --time-limit ${SECONDS} --workers 2`;

/** How far the cost may lie above the optimum for all that was proved, in percent. */
const provedGap = (/** @type {Result} */ { cost, lowerBound }) => 100 * (cost / lowerBound - 1);
const isProved = (/** @type {Result} */ { cost, lowerBound }) => lowerBound >= cost;

/** @type {(data: string) => Row} */
const provedGapRow = (data) => ({
  run: `\`${PROVING}\``,
  data,
  async measure(runner, files) {
    const [usual, priced] = [await runner.solve(files, ""), await runner.solve(files, PROVING)];
    const [before, after] = [mean(usual.map(provedGap)), mean(priced.map(provedGap))];
    const proved = `${priced.filter(isProved).length} proved optimal`;
    return `**${after.toFixed(2)}%**, with ${proved}, ${memory(priced)}. Default settings give ${before.toFixed(2)}%`;
  },
});

/** @type {Record<string, Row>} */
export const PROOF_ROWS = {
  proofs: {
    run: `\`${PROVING}\``,
    data: "proofs",
    async measure(runner, files) {
      const results = await runner.solve(files, PROVING);
      const [proved, widest] = [results.filter(isProved).length, Math.max(...results.map(provedGap))];
      const rest = proved < files.length ? `, the rest within ${widest.toFixed(2)}%` : "";
      return `**${proved} of ${files.length}** proved${rest}, ${memory(results)}`;
    },
  },
  "proofs-cpsat": {
    run: "the same, against CP-SAT on two threads",
    data: "proofs",
    async measure(runner, files) {
      const [own, peer] = [await runner.solve(files, PROVING), await runner.prove(files, SECONDS)];
      if (!peer) return "no --prover was given";
      /** A run that proves nothing counts as the whole time limit. */
      const usual = (/** @type {{ proved: boolean, seconds: number }[]} */ runs) =>
        Math.exp(mean(runs.map(({ proved, seconds }) => Math.log(proved ? seconds : SECONDS))));
      const ours = usual(own.map((result) => ({ proved: isProved(result), seconds: result.seconds })));
      const times = `${ours.toFixed(2)} s against ${usual(peer).toFixed(2)} s`;
      const proved = peer.filter(({ proved }) => proved).length;
      return `**${(usual(peer) / ours).toFixed(1)} times as fast** (${times}); CP-SAT proves ${proved}`;
    },
  },
  "proof-opening": {
    run: "`solve` with `gap: 0` and two workers",
    data: "the page's opening map",
    generate: () => [join(root, "tests", "golden-links.json")],
    async measure(_, [links = ""]) {
      const [{ problem, parameters }] = JSON.parse(readFileSync(links, "utf8"));
      // The WebAssembly is built only after this file has been loaded.
      const { solve } = await import("../../js/index.js");
      const start = performance.now();
      const { optimal } = await solve(problem, { ...parameters, gap: 0, timeLimit: SECONDS }, { workers: 2 });
      const seconds = (performance.now() - start) / 1000;
      return `**${optimal ? "proved" : "not proved"} in ${seconds.toFixed(2)} s**`;
    },
  },
  "proofs-a": provedGapRow("A"),
  "proofs-b": provedGapRow("B"),
  "proofs-few": provedGapRow("few-routes"),
};
