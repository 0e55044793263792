import * as library from "portal-routes";
import { expect, test } from "vitest";
import { spiral } from "./support.js";

const { Solver, solve } = library;

test("the package exports only what the manual lists", () => {
  const names = ["Solver", "previewFile", "readFile", "readSolution", "solve"];
  const writers = ["writeCsv", "writeGeoJson", "writeGpx", "writeSol", "writeVrp"];
  expect(Object.keys(library).sort()).toEqual([...names, ...writers]);
});

test("progress goes through the stages in order, and its cost never rises", async () => {
  const seen = [];
  const solution = await solve(spiral(30), { effort: 0.2 }, { onProgress: (progress) => seen.push(progress) });
  expect([...new Set(seen.map(({ stage }) => stage))]).toEqual(["dp", "derandomize", "rerun", "polish", "bound"]);
  const costs = [...seen.flatMap(({ cost }) => cost ?? []), solution.cost];
  expect(costs).toEqual(costs.toSorted((a, b) => b - a));
});

test.each([1, 2])("a signal ends a long solve with the best routes so far, on %d workers", async (workers) => {
  const signal = AbortSignal.timeout(200);
  const { routes, derandomization } = await solve(spiral(60), { clusterings: 10_000 }, { signal, workers });
  expect(new Set(routes.flat()).size).toBe(60);
  expect(derandomization.tried).toBeLessThan(10_000);
});

test.each([
  ["dp", { exact: true }, { guarantee: { holds: false }, cut: { hurried: true } }],
  ["proof", { gap: 0 }, { optimal: false, proof: { outcome: "stopped" } }],
])("a signal in the stage %s ends priced tables with routes and no claim", async (wanted, parameters, expected) => {
  const controller = new AbortController();
  const options = { signal: controller.signal, onProgress: ({ stage }) => stage === wanted && controller.abort() };
  const solution = await solve(spiral(120), { ...parameters, effort: 0.02 }, options);
  expect(solution).toMatchObject(expected);
  expect(new Set(solution.routes.flat()).size).toBe(120);
});

test("a signal stops complete tables before their first routes", async () => {
  const controller = new AbortController();
  const stages = new Set();
  const onProgress = ({ stage }) => stages.add(stage) && controller.abort(new Error("enough"));
  const parameters = { complete: true, scale: 2, segments: 1 };
  const solving = solve(spiral(150, { capacity: 999 }), parameters, { signal: controller.signal, onProgress });
  await expect(solving).rejects.toThrow("enough");
  expect([...stages]).toEqual(["dp"]);
});

test("complete tables that are too large are refused with values that then work", async () => {
  const problem = spiral(60, { capacity: 999 });
  const { detail } = await solve(problem, { complete: true, scale: 2 }).catch((error) => error);
  expect(detail.code).toBe("tablesTooLarge");
  const fit = detail.fits.find(({ segments }) => segments === 1);
  const { used, cut } = await solve(problem, { complete: true, scale: 2, effort: 0.01, ...fit });
  expect(used).toMatchObject({ complete: true, segments: 1, width: null });
  expect(cut).toMatchObject({ rows: 0, edges: 0 });
});

test("complete tables explain their rows and sizes", () => {
  const solver = new Solver(spiral(6), { complete: true, scale: 2, density: 1 });
  for (const step of ["round", "buildNets", "cluster", "listPortals", "runDp"]) solver[step]();
  const winner = solver.row(0, 0);
  const parts = [...winner.interface.cells, ...winner.interface.edges];
  expect(parts.reduce((sum, { cost }) => sum + cost, 0)).toBeCloseTo(winner.cost, 9);
  const [own, collapsed] = solver.innerPaths(0, 0).ways;
  expect(own).toEqual(winner);
  expect(collapsed.cost).toBeGreaterThanOrEqual(winner.cost);
  expect(solver.rivals(0, 0).ways.filter(({ cost }) => cost < winner.cost)).toEqual([]);
  expect(solver.tableSizes(0)).toMatchObject({ segments: 2, withPortals: { rows: 1, filled: true } });
  solver.free();
});

test("fields that mean nothing to the solver are reported, and change nothing", async () => {
  const plain = await solve(spiral(5));
  const odd = await solve(spiral(5, { vehicles: 2, metric: { kind: "euclidean", unit: "km" }, remark: undefined }));
  expect(plain.ignoredFields).toEqual([]);
  expect(odd).toEqual({ ...plain, ignoredFields: ["vehicles", "metric.unit"] });
});

test.each([
  ["matrix", "lower", [3, 4, 5]],
  ["asymmetric", "full", [0, 3, 9, 9, 0, 5, 4, 9, 0]],
])("a %s is read from a frozen or inherited problem, and only numbers pass in it", async (kind, field, numbers) => {
  const stated = (list) => Object.freeze(spiral(2, { capacity: 99, metric: Object.freeze({ kind, [field]: list }) }));
  for (const problem of [stated(numbers), Object.create(stated(numbers))]) expect((await solve(problem)).cost).toBe(12);
  for (const fault of ["3", null]) {
    await expect(solve(stated(numbers.with(1, fault)))).rejects.toThrow(/bad problem: invalid type/);
  }
  await expect(solve(stated(numbers.with(1, Number.NaN)))).rejects.toMatchObject({ detail: { code: "badDistance" } });
});

test("derandomize ends although a trial was handed out and never came back", () => {
  const solver = new Solver(spiral(20), { clusterings: 3 });
  for (const step of ["round", "buildNets", "cluster", "listPortals", "runDp", "lift", "nextTrial"]) solver[step]();
  expect([1, 2, 3].map(() => solver.derandomize().done)).toEqual([false, false, true]);
  solver.free();
});

test("bad input is refused with its cause", async () => {
  await expect(solve(spiral(5, { capacity: 1 }))).rejects.toMatchObject({ detail: { code: "demandAboveCapacity" } });
  await expect(solve(spiral(5), { epsilom: 1 })).rejects.toThrow(/no parameter epsilom/);
  await expect(solve(spiral(5), {}, { workers: 1.5 })).rejects.toThrow(/workers must be a whole number/);
});
