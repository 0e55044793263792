// One problem and one seed give one solution, natively and in WebAssembly, on any number of workers.

import { execFileSync } from "node:child_process";
import { Solver, solve } from "portal-routes";
import { beforeAll, expect, test } from "vitest";
import { root } from "../../scripts/run.js";
import { spiral } from "./support.js";

const CASES = [
  [spiral(0), {}],
  [spiral(1), {}],
  [spiral(3), {}],
  [spiral(7), { exact: true, epsilon: 0.001 }],
  [spiral(22, { capacity: 20 }), { exact: true, effort: 0.1 }],
  [spiral(22, { capacity: 20 }), { gap: 0, effort: 0.01, polish: false }],
  [spiral(40), { seed: 4294967295, effort: 0.2 }],
  [spiral(40, { distances: "rounded" }), { seed: 2, scale: 2, density: 2, polish: false, effort: 0.2 }],
  [spiral(25, { capacity: 3, split: true, metric: { kind: "manhattan" } }), { effort: 0.2 }],
  [spiral(25, { capacity: 99, singleRoute: true, metric: { kind: "greatCircle" } }), { effort: 0.2 }],
  [spiral(25, { metric: { kind: "snowflake", alpha: 0.6 } }), { effort: 0.2 }],
  [spiral(1300, { capacity: 40 }), { effort: 0.01, clusterings: 3 }],
  [spiral(1500, { capacity: 25 }), { effort: 0.02, extraPolishes: 1 }],
  [spiral(300, { capacity: 9999, singleRoute: true }), { effort: 0.1 }],
  [spiral(150), { effort: 0.1, polish: false, reruns: 0 }],
  [spiral(150, { capacity: 130 }), { effort: 0.1, polish: false, reruns: 0, scale: 3, density: 6 }],
  [spiral(10), { complete: true, scale: 2, density: 2, clusterings: 3, effort: 0.1 }],
];

let native;

// This may have to compile the example first.
beforeAll(() => {
  const input = CASES.map((pair) => JSON.stringify(pair)).join("\n");
  const args = ["run", "--quiet", "--locked", "--profile", "test", "--example", "solve_json"];
  native = execFileSync("cargo", args, { cwd: root, input, encoding: "utf8" }).trim().split("\n");
  expect(native).toHaveLength(CASES.length);
}, 1_200_000);

test.each([...CASES.entries()])("case %d gives the native solution however it is run", async (index, given) => {
  const expected = JSON.parse(native[index]);
  const solver = new Solver(...given);
  expect(solver.finish()).toEqual(expected);
  solver.free();
  for (const workers of [1, 2, 3]) expect(await solve(...given, { workers })).toEqual(expected);
});
