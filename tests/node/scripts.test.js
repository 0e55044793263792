import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { checkedCost } from "../../scripts/bench/instances.js";
import { output } from "../../scripts/run.js";
import { isInstalled, isSupportedNode } from "../../scripts/setup.js";
import { scratchFolder } from "./support.js";

const path = join(scratchFolder(), "two.vrp");

test("a command's output comes back whole, though it runs to megabytes as Debian's file lists do", () => {
  expect(output(process.execPath, ["--print", "'x'.repeat(5e6)"])).toHaveLength(5e6);
});

test("the benchmark's check recomputes the cost, and refuses every kind of wrong answer", () => {
  const sections = "NODE_COORD_SECTION\n1 0 0\n2 1.5 2\n3 6 8\nDEMAND_SECTION\n1 0\n2 2\n3 2\nDEPOT_SECTION\n1\n-1\n";
  writeFileSync(path, `CAPACITY : 3\nEDGE_WEIGHT_TYPE : EUC_2D\n${sections}`);
  expect(checkedCost(path, { routes: [[1], [2]], cost: 26 })).toBe(26);
  expect(() => checkedCost(path, { routes: [[1], [2]], cost: 25 })).toThrow(/stated cost/);
  expect(() => checkedCost(path, { routes: [[1, 2]] })).toThrow(/overloaded/);
  expect(() => checkedCost(path, { routes: [[1], [1]] })).toThrow(/exactly once/);
  expect(() => checkedCost(path, { routes: [[2]] })).toThrow(/exactly once/);
});

test("the benchmark's check takes a tour only in one piece", () => {
  writeFileSync(path, "TYPE : TSP\nEDGE_WEIGHT_TYPE : EUC_2D\nNODE_COORD_SECTION\n1 0 0\n2 3 4\n3 6 8\nEOF\n");
  expect(checkedCost(path, { routes: [[2, 1]] })).toBe(20);
  expect(() => checkedCost(path, { routes: [[1], [2]] })).toThrow(/a tour has 2 routes/);
});

test("the set-up takes just the versions of Node that Vite does", () => {
  const versions = ["18.20.8", "20.18.3", "20.19.0", "21.7.3", "22.0.0", "22.11.0", "22.12.0", "23.0.0", "24.1.0"];
  expect(versions.filter(isSupportedNode)).toEqual(["20.19.0", "22.12.0", "23.0.0", "24.1.0"]);
});

test("an installation that lacks this machine's native binary is made again", () => {
  const { packages } = JSON.parse(readFileSync("package-lock.json", "utf8"));
  const without = (pattern) => Object.fromEntries(Object.entries(packages).filter(([path]) => !pattern.test(path)));
  const linux = { platform: "linux", arch: "x64" };
  expect(isInstalled(packages, without(/darwin|win32|musl/), linux)).toBe(true);
  expect(isInstalled(packages, without(/@rolldown\/binding/), linux)).toBe(false);
  expect(isInstalled(packages, without(/node_modules\/vite$/), linux)).toBe(false);
});
