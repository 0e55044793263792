// Runs the examples of docs/api.md, and compares what they print with the block that follows each.

import { execFileSync } from "node:child_process";
import { mkdirSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { Solver } from "portal-routes";
import { expect, test } from "vitest";
import { root } from "../../scripts/run.js";
import { bin, scratchFolder } from "./support.js";

const manual = readFileSync(join(root, "docs/api.md"), "utf8");
const blocks = [...manual.matchAll(/^```(\w+)\n(.*?)^```/gms)].map(([, language, text]) => ({ language, text }));
const examples = blocks.flatMap((block, index) =>
  ["js", "sh"].includes(block.language) ? [{ ...block, printed: blocks[index + 1] }] : [],
);

const cwd = scratchFolder();
mkdirSync(join(cwd, "node_modules"));
symlinkSync(root, join(cwd, "node_modules/portal-routes"), "junction");
writeFileSync(join(cwd, "shops.csv"), blocks.find(({ language }) => language === "csv").text);

/** The order of the routes is not promised. */
const comparable = (text) => (text.startsWith("Route") ? text.replace(/#\d+/g, "").split("\n").sort() : text);

test.each(examples)("example %# ($language) prints what the manual shows", ({ language, text, printed }) => {
  const args = language === "js" ? ["--input-type=module", "--eval", text] : [bin, ...text.trim().split(" ").slice(2)];
  const env = { ...process.env, FORCE_COLOR: "0" };
  expect(printed.language).toBe("text");
  const output = execFileSync(process.execPath, args, { cwd, env, encoding: "utf8", stdio: "pipe" });
  expect(comparable(output)).toEqual(comparable(printed.text));
});

test("the README's five steps print the cost in their comment", () => {
  const [, program, cost] = readFileSync(join(root, "README.md"), "utf8").match(/^```js\n(.*?\/\/ (\d+))\n```/ms);
  const env = { ...process.env, FORCE_COLOR: "0" };
  const args = ["--input-type=module", "--eval", program];
  expect(execFileSync(process.execPath, args, { cwd, env, encoding: "utf8" })).toBe(`${cost}\n`);
});

test("the merge that docs/algorithm.md works by hand gives the solver's own tables", () => {
  const points = [
    [0, 0],
    [6, 8],
    [9, 12],
    [-12, 5],
    [-12, 9],
  ];
  const parameters = { scale: 2, density: 1, complete: true, segments: 1 };
  const solver = new Solver({ points, demands: [0, 1, 1, 1, 1], capacity: 4 }, parameters);
  const [, , { clusters }] = ["round", "buildNets", "cluster", "listPortals", "runDp"].map((step) => solver[step]());
  const ofPair = [...clusters.keys()].filter((id) => clusters[id].members.toSorted().join() === "1,2").reverse();
  const rows = ofPair.flatMap((id) => solver.table(id).rows);
  const found = rows.map(
    ({ segments: [one], cost }) => `${one ? `${one.in}–${one.out}` : "none"} | ${one?.load ?? 0} | ${cost}`,
  );
  const printed = readFileSync(join(root, "docs/algorithm.md"), "utf8").match(/(?<=^\| )(\d–\d|none) \| \d \| \d+/gm);
  expect(printed.toSorted()).toEqual(found.toSorted());
  solver.free();
});
