import { effect } from "@preact/signals";
import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { linkToShare } from "../../www/app/sharing.ts";
import { FIGURES } from "../../www/figures/index.ts";
import { figureNamed } from "../../www/figures/load.ts";
import { withCustomers, withProblem, withSettings } from "../../www/scene/scene.ts";
import { ShownSolve } from "../../www/solver/shown-solve.ts";
import {
  alert,
  app,
  button,
  chapter,
  click,
  cost,
  enter,
  expectFeasibleRoutes,
  heading,
  linkTo,
  nextFrame,
  open,
  openExample,
  press,
  reload,
  SMALL,
  scene,
  settled,
  shapes,
  svg,
  text,
  viewer,
} from "./page.ts";
import { hold, isQuiet, workers, workerWith } from "./workers.ts";

beforeEach(() => open());
afterEach(() => hold());

const phase = () => viewer.solving.phase;
const grown = (count = 1) => withCustomers(viewer.scene, [[300 + count, 300]]);
const requestCount = () => workers.flatMap((worker) => worker.requests).length;

async function phasesOf(act: () => unknown) {
  const seen = [];
  const stop = effect(() => void seen.push(phase()));
  await act();
  await settled();
  stop();
  return seen.filter((each) => each !== "due");
}

/** Starts a full solve, and holds it where the lead waits for the other clusterings. */
async function untilTrials() {
  hold(({ method }) => method === "run");
  viewer.edit(grown());
  await expect.poll(() => viewer.solving.progress?.stage).toBe("derandomize");
}

test("an edit gets a draft and then the full solve, and a new scene the full solve alone", async () => {
  expect(await phasesOf(() => viewer.edit(grown()))).toEqual(["done", "drafting", "solving", "done"]);
  expect(viewer.run).toMatchObject({ scene: viewer.scene, draft: false, ended: true });
  expect(viewer.run.trials.map(({ index }) => index)).toEqual([0, 1, 2, 3]);
  expect(await phasesOf(() => openExample("byHand"))).toEqual(["done", "solving", "done"]);
});

test("an edit shows its dot at once, and its cost and the panel come with the draft's routes", async () => {
  const dots = () => shapes().flatMap((shape) => (shape.kind === "marks" ? shape.at : []));
  const before = cost();
  hold(({ method }) => method === "advance");
  viewer.edit(grown());
  expect([phase(), dots()]).toEqual(["drafting", expect.arrayContaining([[301, 300]])]);
  await nextFrame();
  expect([cost(), button("Undo").disabled]).toEqual([before, false]);
  hold(({ method }) => method === "advance" && phase() !== "drafting");
  await expect.poll(heading).toBe("3 routes for 10 customers");
  expect([viewer.run.draft, cost(), cost() === before]).toEqual([true, viewer.run.solution.cost, false]);
});

test("a drag lets each draft finish, and the full solve waits for its end", async () => {
  hold(({ method }) => method === "advance");
  const first = grown(1);
  viewer.preview(first);
  await expect.poll(phase).toBe("drafting");
  for (const count of [2, 3]) viewer.preview(grown(count));
  await new Promise(setImmediate);
  expect(workerWith("solve").requests.findLast(({ opens }) => opens).args[0]).toBe(first);
  hold();
  await expect.poll(() => viewer.run.scene === viewer.scene && isQuiet()).toBe(true);
  expect([phase(), viewer.run.draft]).toEqual(["due", true]);
  viewer.commit();
  await settled();
  expect(viewer.run.draft).toBe(false);
});

test("after a burst of edits only the session of the run on screen is open", async () => {
  for (let count = 0; count < 12; count++) {
    viewer.edit(grown(count));
    for (let turn = 0; turn < count * count; turn++) await new Promise(setImmediate);
  }
  await settled();
  const open = workers.filter((worker) => worker.isAlive && worker.openSessions !== 0);
  expect(open.map((worker) => [worker === workerWith("solve"), worker.openSessions])).toEqual([[true, 1]]);
  await expectFeasibleRoutes();
});

test("stopping keeps the best routes so far, and the solve can be run again", async () => {
  await untilTrials();
  button("Stop").click();
  await expect.poll(phase).toBe("stopped");
  hold();
  await settled();
  expect(text(".solving")).toContain("Stopped early");
  await expectFeasibleRoutes();
  await click("Solve again");
  expect([phase(), viewer.run.trials.length]).toEqual(["done", 4]);
});

test.each(["solve", "run"])("when the worker with %s dies during the trials, the solve starts over", async (method) => {
  await untilTrials();
  workerWith(method).die();
  hold();
  await settled();
  expect([alert(), viewer.run.trials.length]).toEqual(["", 4]);
});

test("when the lead dies twice during the trials, the page says so and offers a retry", async () => {
  await untilTrials();
  workerWith("solve").die();
  hold(({ method }) => method === "run" && workerWith("solve") !== undefined);
  await expect.poll(() => workerWith("solve") !== undefined && viewer.solving.progress.stage).toBe("derandomize");
  workerWith("solve").die();
  hold();
  await settled("error");
  expect(alert()).toContain("The solver stopped unexpectedly (its worker was closed). Your drawing is safe.");
  await click("Solve again");
  await expectFeasibleRoutes();
});

test("a worker that is stuck on a stale scene is replaced", async () => {
  const stuck = workerWith("solve");
  hold(({ method }) => method === "advance" && stuck.isAlive);
  viewer.edit(grown());
  await expect.poll(() => stuck.unanswered > 0 && stuck.requests.at(-1).method).toBe("advance");
  viewer.edit(grown(2));
  await settled();
  expect([stuck.isAlive, alert(), heading()]).toEqual([false, "", "3 routes for 11 customers"]);
});

test("an exception while drawing is reported, and the solve still ends", async () => {
  const result = figureNamed("result");
  const { steps } = result;
  const failing = (step) => ({
    ...step,
    picture: async (request) => ({ ...(await step.picture(request)), draw: () => JSON.parse("{") }),
  });
  const broken = vi.spyOn(result, "steps").mockImplementation((run) => steps(run).map(failing));
  viewer.edit(grown());
  await settled();
  expect([phase(), heading()]).toEqual(["done", "3 routes for 10 customers"]);
  expect(alert()).toMatch(/Something went wrong: .*JSON/);
  broken.mockRestore();
});

test("an error in a worker's details is shown, and the step's next load asks again", async () => {
  const broken = vi.spyOn(ShownSolve.prototype, "clustering").mockImplementation(() => JSON.parse("{"));
  await chapter("clusters");
  expect(alert()).toMatch(/Something went wrong: .*JSON/);
  broken.mockRestore();
  await press("Home");
  await chapter("clusters");
  expect(heading()).toMatch(/^Each disc/);
});

test("drawing calls no worker", async () => {
  for (const name of FIGURES.chapters) {
    await chapter(name);
    const before = requestCount();
    svg();
    await nextFrame();
    expect(requestCount()).toBe(before);
  }
});

test("an edit and then Stop, while the tables fill, leaves routes", async () => {
  // Too many customers for a draft to come first.
  const spots = Array.from({ length: 1600 }, (_, i) => [(i * 7919) % 2003, (i * i * 31) % 1409]);
  viewer.edit(
    withSettings(withProblem(withCustomers(viewer.scene, spots), { capacity: 12 }), { scale: 6, width: 200 }),
  );
  await expect.poll(() => viewer.run.scene === viewer.scene && viewer.run.portals).toBeTruthy();
  expect(viewer.run.solution).toBeUndefined();
  await click("Stop");
  expect([text(".solving"), heading()]).toEqual([
    expect.stringContaining("Stopped early"),
    expect.stringContaining("for 1,609 customers"),
  ]);
  await expectFeasibleRoutes();
});

test("a demand above the capacity is an error that offers split delivery", async () => {
  await enter("Capacity q", 0.5, "error");
  expect(alert()).toMatch(/customer \d+ has demand 1, above the capacity 0.5/i);
  await click("Allow split delivery");
  expect([alert(), heading()]).toEqual(["", "18 routes for 9 customers"]);
});

test("complete tables are switched on in the DP chapter, travel in the link, and are called complete", async () => {
  await chapter("dp");
  await enter("Tables", "complete");
  expect(viewer.run.solution).toMatchObject({ used: { complete: true, segments: 2 }, cut: { rows: 0, edges: 0 } });
  viewer.look({ cluster: 1 });
  await settled();
  expect(text(".story")).toContain("The table is complete");
  const costs = (await viewer.shown.solve.ask("table", 1, 0, 12)).rows.map((row) => row.cost);
  expect(costs).toEqual(costs.toSorted((a, b) => a - b));

  const final = cost();
  await open(linkTo({ ...SMALL, parameters: { ...SMALL.parameters, complete: true } }));
  expect(cost()).toBe(final);
  expect(text(".guarantee")).toContain("No row was cut");
});

test("complete tables that would be too large are refused with an M and T that work", async () => {
  await openExample("opening");
  viewer.edit(withSettings(viewer.scene, { complete: true, segments: 4, clusterings: 1, effort: 0.1 }));
  await settled("error");
  expect(alert()).toContain("Leave complete tables");
  await click(/Use M = [\d.]+ and T = \d/.exec(alert())[0]);
  expect(viewer.run.solution.used.complete).toBe(true);
});

test("Keep improving goes on from the finished solve, to the routes that its link gives", async () => {
  const spots = Array.from({ length: 120 }, (_, i) => [(i * i * 37) % 509, (i * i * i * 11) % 401]);
  viewer.edit(withSettings(withCustomers(viewer.scene, spots), { effort: 0.01 }));
  await settled();
  await chapter("result");
  const [before, solve] = [cost(), viewer.solving.current];
  expect(await phasesOf(() => click("Keep improving"))).toEqual(["done", "solving", "done"]);
  await click("Keep improving");
  const { routes } = viewer.run.solution;
  expect(cost()).toBeLessThan(before);
  expect(viewer.solving.current).toBe(solve);
  const link = linkToShare(app);
  await open();
  await open(link.slice(link.indexOf("#")));
  expect([viewer.scene.parameters.extraPolishes, viewer.run.solution.routes]).toEqual([2, routes]);
  viewer.edit(grown());
  await settled();
  expect(viewer.scene.parameters.extraPolishes).toBe(0);
});

test("routes that are proved optimal cannot be improved", async () => {
  await chapter("result");
  expect([viewer.run.solution.optimal, button("Keep improving")]).toEqual([true, undefined]);
});

test("a small drawing is proved by itself, after its routes are on screen", async () => {
  await openExample("opening");
  expect([text(".quality"), viewer.run.solution.proof.outcome, viewer.scene.parameters.gap]).toEqual([
    "Optimal",
    "reached",
    null,
  ]);
  const shownInProof = new Set();
  const stop = effect(() => {
    if (viewer.solving.progress?.stage === "proof") shownInProof.add(viewer.run.draft);
  });
  await enter("Capacity q", 10);
  stop();
  expect([...shownInProof]).toEqual([false]);

  await click("See how it is proved");
  expect(text(".finding")).toMatch(/leaves \d+ of the 820 edges/);
});

test("no proof takes the place of the routes of someone who switched the polish off", async () => {
  await openExample("opening");
  viewer.edit(withSettings(viewer.scene, { polish: false }));
  await settled();
  expect(viewer.run.solution.proof).toBeUndefined();
});

test("for a larger drawing, Prove goes on to a target gap that travels in the link", async () => {
  const x = Array.from({ length: 71 }, (_, i) => (i * 7919) % 1009);
  const y = x.map((_, i) => (i * i * 31) % 701);
  await open(linkTo({ ...SMALL, x, y, demands: x.map((_, i) => Math.min(i, 1)), capacity: 70 }));
  expect([viewer.run.solution.optimal, viewer.run.solution.proof]).toEqual([false, undefined]);
  expect(await phasesOf(() => click("Prove"))).toEqual(["done", "solving", "done"]);
  const proved = cost();
  expect([text(".quality"), scene().parameters.gap]).toEqual(["Optimal", 0]);
  await reload();
  expect([text(".quality"), cost()]).toEqual(["Optimal", proved]);
  await click("Stop proving after each edit");
  expect(viewer.scene.parameters.gap).toBeNull();
});
