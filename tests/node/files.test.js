import { readFile, readSolution, Solver, writeSol, writeVrp } from "portal-routes";
import { expect, test } from "vitest";
import { Geometry } from "../../pkg/portal_routes.js";

const TABLE = "name;x;y;demand\nCafé;1,5;2;3\nDepot;0;0;0\n";

function thrown(act) {
  try {
    act();
  } catch (error) {
    return error;
  }
  throw new Error("nothing was thrown");
}

test("a file may be bytes, a buffer or text, and nothing else", () => {
  const bytes = new TextEncoder().encode(TABLE);
  for (const file of [bytes, bytes.buffer, Buffer.from(TABLE), TABLE]) {
    expect(readFile(file, { capacity: 5 }).problem).toMatchObject({ labels: ["Depot", "Café"], demands: [0, 3] });
  }
  expect(() => readFile({})).toThrow(/expected a Uint8Array/);
  expect(thrown(() => readFile(new Uint8Array(60e6))).detail.code).toBe("fileTooLarge");
});

test("notes and errors come in English and as codes with facts", () => {
  expect(readFile(TABLE, { proposeCapacity: true }).notes).toContainEqual({
    message: "the file gives no capacity, so 3 is proposed",
    detail: { code: "capacityProposed", capacity: 3 },
  });
  const error = thrown(() => readFile(TABLE, { capacity: 2 }));
  expect(error.message).toMatch(/^line 2: customer 1 has demand 3, above the capacity 2/);
  expect(error.detail).toEqual({ code: "demandAboveCapacity", line: 2, customer: 1, demand: 3, capacity: 2 });
});

test("a warning is marked as one", () => {
  const { notes } = readFile("name,lat,lon\nDepot,61,25\nKiosk,0,0", { capacity: 1 });
  expect(notes.filter(({ warning }) => warning).map(({ detail }) => detail)).toEqual([
    { code: "atOrigin", names: "Kiosk" },
  ]);
});

test("an undefined field counts as left out", () => {
  const { problem } = readFile(TABLE, { capacity: 5, proposeCapacity: undefined, metric: undefined });
  expect(writeVrp({ ...problem, split: undefined, metric: undefined })).toBe(writeVrp(problem));
});

test("a split solution is written and checked again", () => {
  const { problem } = readFile(TABLE, { capacity: 2, split: true, metric: "manhattan" });
  const solution = new Solver(problem).finish();
  expect(readSolution(writeSol(solution), problem)).toMatchObject({ cost: 14, deliveries: solution.deliveries });
});

test("a walled-in customer stops the solver but not the picture", () => {
  const { problem } = readFile(TABLE, { capacity: 5, metric: "walls:1,1.5,1,1.5,3" });
  expect(thrown(() => new Solver(problem)).detail).toEqual({ code: "unreachable", customers: [1] });
  expect(new Geometry(problem).positions()).toEqual({ points: problem.points, unreachable: [1] });
});
