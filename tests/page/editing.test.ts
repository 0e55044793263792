import { afterEach, describe, expect, test } from "vitest";
import {
  alert,
  all,
  click,
  cost,
  enter,
  expectFeasibleRoutes,
  find,
  heading,
  linkTo,
  open,
  SMALL,
  scene,
  settled,
  svg,
  text,
  viewer,
} from "./page.ts";
import { hold } from "./workers.ts";

const STREETS = { ...SMALL, metric: { kind: "streets", origin: [0, 0], block: 50, columns: 20, rows: 14, closed: [] } };
const GLOBE = {
  ...SMALL,
  x: SMALL.x.map((x) => x / 10),
  y: SMALL.y.map((y) => y / 10),
  metric: { kind: "greatCircle" },
};

const points = () => viewer.scene.problem.points;

afterEach(() => hold());

describe.each([STREETS, GLOBE])("under $metric.kind, while the worker has yet to place a point", (start) => {
  /** Does the edits before any answer, and gives the points as they were. */
  async function race(edits: (place: [number, number]) => void) {
    await open(linkTo(start));
    const before = points();
    hold(({ method }) => method === "toProblem");
    edits(viewer.placing.drawnPoints[0]);
    await new Promise(setImmediate);
    hold();
    await settled();
    return before;
  }

  const move = (point: number, to) => {
    viewer.placing.startDrag(point)(to);
    viewer.placing.finish();
  };

  test("deleting the customer that was moved leaves its successor where it is", async () => {
    const before = await race((depot) => {
      move(3, depot);
      viewer.placing.delete(3);
    });
    expect(points()).toEqual(before.toSpliced(3, 1));
  });

  test("deleting an earlier customer does not change which one moves", async () => {
    const before = await race((depot) => {
      move(3, depot);
      viewer.placing.delete(1);
    });
    expect(points()[2]).toEqual(before[0].map((value) => expect.closeTo(value, 3)));
    expect(points().toSpliced(2, 1)).toEqual(before.toSpliced(3, 1).toSpliced(1, 1));
  });

  test("clearing the map takes the new customer too", async () => {
    await race((depot) => {
      viewer.placing.add([depot]);
      viewer.placing.finish();
      viewer.placing.clear();
    });
    expect(points()).toHaveLength(1);
  });

  test("undo takes back the new customer, and nothing else", async () => {
    const before = await race((depot) => {
      viewer.placing.add([depot]);
      viewer.placing.finish();
      viewer.undo();
    });
    expect(points()).toBe(before);
  });

  test("the places under the pointer go by the scene's numbers, not the last run's", async () => {
    await open(linkTo(start));
    const places = viewer.placing.drawnPoints;
    viewer.placing.delete(1);
    expect(viewer.placing.drawnPoints).toEqual(places.toSpliced(1, 1));
    await settled();
  });
});

test("leaving the globe right after an edit keeps every point", async () => {
  await open(linkTo(GLOBE));
  viewer.placing.delete(9);
  await enter("Metric", "manhattan");
  expect([viewer.scene.problem.metric.kind, points().length]).toEqual(["manhattan", 9]);
  await expectFeasibleRoutes();
});

test("a customer that is added right after a change of metric stays", async () => {
  await open();
  viewer.placing.changeMetric("streets");
  viewer.placing.add([[300, 300]]);
  viewer.placing.finish();
  await settled();
  expect([viewer.scene.problem.metric.kind, points().length]).toEqual(["streets", 11]);
});

test("split delivery saves routes, and draws the shares", async () => {
  await open(linkTo({ ...SMALL, x: [0, 100, 104, 100], y: [0, 0, 20, 40], demands: [0, 2, 2, 2], capacity: 3 }));
  expect(heading()).toBe("3 routes for 3 customers");
  await enter("Split delivery", true);
  expect(heading()).toBe("2 routes for 3 customers");
  expect(text(".legend")).toContain("shared by routes");
  expect(svg()).toContain(">1 + 1</text>");
});

test("closing bridges costs more, and closing them all cuts off the far bank", async () => {
  await open(linkTo(STREETS));
  const whole = cost();
  const [first, ...others] = all("button[aria-label^=Bridge]");
  for (const bridge of others) await click(bridge);
  expect(cost()).toBeGreaterThan(whole);
  await click(first, "error");
  expect(alert()).toMatch(/depot/);
});

test("the snowflake starts at the command line's α, and its slider runs up to the plane", async () => {
  await open();
  const plane = cost();
  await enter("Metric", "snowflake");
  expect(viewer.scene.problem.metric).toEqual({ kind: "snowflake", alpha: 0.5 });
  expect(cost()).toBeLessThan(plane / 4);
  await enter("Exponent α", "End");
  expect(cost()).toBeCloseTo(plane, 6);
});

test("the generator gives the same points for the same size and seed", async () => {
  const generate = async (seed: string) => {
    await click("Examples");
    for (const [index, input] of all("dialog form input").entries())
      Object.assign(input, { value: ["14", seed][index] });
    find("dialog form").dispatchEvent(new Event("submit"));
    await settled();
    return scene();
  };
  const first = await generate("5");
  expect(first.x).toHaveLength(15);
  expect(await generate("6")).not.toEqual(first);
  expect(await generate("5")).toEqual(first);
});
