// Several viewers in one page, on one set of workers.

import { h, render } from "preact";
import { afterEach, expect, test } from "vitest";
import { PATIENCE_MS } from "../../js/workers/pool.js";
import { fromJson } from "../../www/document/scene-format.ts";
import { palettes } from "../../www/render/palette.ts";
import { examples } from "../../www/scene/examples.ts";
import { times } from "../../www/scene/scatter.ts";
import { withProblem, withSettings } from "../../www/scene/scene.ts";
import { endOf, PLAIN_VIEW, RESULT, TELLING } from "../../www/scene/view.ts";
import { Workers } from "../../www/solver/workers.ts";
import { Board } from "../../www/viewer/board.tsx";
import { zoomBy } from "../../www/viewer/camera.ts";
import { frameOf } from "../../www/viewer/frame.ts";
import { Subject } from "../../www/viewer/subject.ts";
import { Tools } from "../../www/viewer/tools.ts";
import { Viewer } from "../../www/viewer/viewer.ts";
import { SMALL } from "../support/links.ts";
import { hold, spawn, workers } from "./workers.ts";

const opened = [];

function viewerOf(pool, scene, position) {
  const subject = new Subject(scene, { ...PLAIN_VIEW, position });
  const notices = [];
  const viewer = new Viewer({
    workers: pool,
    subject: () => subject,
    palette: () => palettes.light,
    notify: (notice) => notices.push(notice),
  });
  const root = document.body.appendChild(document.createElement("div"));
  render(h(Board, { tools: new Tools(viewer) }), root);
  opened.push({ viewer, root, notices });
  return opened.at(-1);
}

const picture = ({ viewer }) => JSON.stringify(frameOf(viewer.framing).shapes);
const allSettled = () => Promise.all(opened.map(({ viewer }) => viewer.settled()));
const requested = () => new Set(workers.flatMap(({ requests }) => requests.map(({ method }) => method)));

afterEach(() => {
  hold();
  for (const { viewer, root, notices } of opened.splice(0)) {
    expect(notices.map((notice) => notice.lines())).toEqual([]);
    render(null, root);
    viewer.dispose();
  }
  expect(workers.filter((worker) => worker.isAlive && worker.openSessions !== 0)).toEqual([]);
  workers.length = 0;
});

test("two viewers have their own maps, steps, cameras and undo", async () => {
  const pool = new Workers(spawn);
  const left = viewerOf(pool, fromJson(SMALL, 2), RESULT);
  const right = viewerOf(pool, examples.opening(), endOf("clusters", TELLING));
  await allSettled();
  const [leftBefore, rightBefore] = [left, right].map(picture);

  for (const type of ["pointerdown", "pointerup"]) {
    left.root.querySelector("canvas").dispatchEvent(new PointerEvent(type, { clientX: 300, clientY: 400, button: 0 }));
  }
  zoomBy(left.viewer, 2);
  await allSettled();
  expect([left.viewer.caption.title, picture(left) === leftBefore]).toEqual(["3 routes for 10 customers", false]);
  expect([picture(right), right.viewer.subject.canUndo]).toEqual([rightBefore, false]);

  const leftAfter = picture(left);
  right.viewer.playback.seek(RESULT);
  await allSettled();
  expect([right.viewer.caption.title, picture(left)]).toEqual(["5 routes for 40 customers", leftAfter]);
});

test("each solves only as far as its step needs", async () => {
  const { viewer } = viewerOf(new Workers(spawn), examples.opening(), endOf("nets", TELLING));
  const reach = async (position) => {
    viewer.playback.seek(position);
    await viewer.settled();
    expect(viewer.shown.picture).toBeDefined();
    return ["trace", "polishing"].filter((stage) => stage in viewer.run);
  };
  expect(await reach(endOf("portals"))).toEqual([]);
  expect([workers.length, requested().has("advance")]).toEqual([1, false]);
  expect(await reach(endOf("lift"))).toEqual(["trace"]);
  expect(workers).toHaveLength(1);
  expect(await reach(endOf("portals", "detours"))).toEqual(["trace", "polishing"]);
  expect(viewer.run.solution.cost).toBeCloseTo(6568, 0);
});

test("six that solve at once share three workers, and none takes another's helpers away", async () => {
  const pool = new Workers(spawn);
  const scenes = times(6, (seed) => withSettings(fromJson(SMALL, 2), { seed }));
  hold(({ method }) => method === "run");
  for (const scene of scenes) viewerOf(pool, scene, RESULT);
  await expect.poll(() => opened.every(({ viewer }) => viewer.solving.progress?.stage === "derandomize")).toBe(true);
  opened[0].viewer.edit(withProblem(scenes[0], { capacity: 9 }));
  await new Promise((resolve) => setTimeout(resolve, 2 * PATIENCE_MS));
  hold();
  await allSettled();
  expect(workers.map(({ isAlive }) => isAlive)).toEqual([true, true, true]);
  expect(opened.map(({ viewer }) => viewer.run.solution.routes.length)).toEqual([1, 3, 3, 3, 3, 3]);
});

test("a viewer whose tables went with a worker that another replaced makes them again", async () => {
  const pool = new Workers(spawn);
  const [stuck, other] = times(2, () => viewerOf(pool, fromJson(SMALL, 2), endOf("dp", "trace")).viewer);
  await allSettled();
  const [lead] = workers;
  hold(({ method }) => method === "advance" && lead.isAlive);
  for (const capacity of [5, 6]) stuck.edit(withProblem(stuck.scene, { capacity }));
  await expect.poll(() => lead.isAlive).toBe(false);
  other.look({ cluster: 1 });
  await allSettled();
  expect(other.caption.title).toMatch(/^A cluster of/);
});
