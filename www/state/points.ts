// Adding, moving and removing points at places on the canvas.

import { END } from "../draw/timeline.ts";
import { helper } from "../solver/remote.ts";
import { customerCount, type Scene, type XY } from "../solver/run.ts";
import { t } from "../text/index.ts";
import { commit, edit, preview } from "./editing.ts";
import { reportFailure } from "./failure.ts";
import { hasOwnLayout, type OfferedMetric, withMetric } from "./metrics.ts";
import { seek } from "./playback.ts";
import { isEditable, isPlanar, MAX_CUSTOMERS, withCustomers, withoutCustomers, withProblem } from "./scene.ts";
import { arriving, notify, set, state } from "./store.ts";

/** Edits that wait for the worker, kept in the order in which they were made. */
let queue = Promise.resolve();
let waiting = 0;

function enqueue(work: () => Promise<void> | void): void {
  waiting++;
  arriving(() => {
    queue = queue
      .then(work)
      .catch(reportFailure)
      .finally(() => waiting--);
    return queue;
  });
}

/** On the globe and on graphs, only the solver knows what point a place on the canvas stands for. */
function place(places: XY[], change: (scene: Scene, points: XY[]) => Scene): void {
  const { problem } = state.scene;
  if (!mayEdit()) return;
  if (isPlanar(problem.metric)) {
    preview(change(state.scene, places));
    return;
  }
  const bare = { ...problem, points: problem.points.slice(0, 1), demands: [0], labels: [] };
  enqueue(async () => {
    const points = await helper.call("toProblem", bare, places);
    const short = points.map((point) => point.map((value) => Number(value.toPrecision(7))) as XY);
    if (state.scene.problem.metric === problem.metric) preview(change(state.scene, short));
  });
}

function mayEdit(): boolean {
  if (!isEditable(state.scene)) notify({ kind: "note", lines: () => [t.notices.matrixIsFixed], aboutScene: true });
  return isEditable(state.scene);
}

/** Ends a gesture made of `addCustomers`, `movePoint` or `eraseCustomers`. */
export function finishPlacing(): void {
  if (waiting > 0) enqueue(commit);
  else commit();
}

export function addCustomers(places: XY[], select = false): void {
  if (customerCount(state.scene) + places.length > MAX_CUSTOMERS) {
    notify({ kind: "error", lines: () => [t.notices.tooManyCustomers(MAX_CUSTOMERS)], aboutScene: true });
    return;
  }
  place(places, (scene, points) => {
    if (select) set({ point: scene.problem.points.length });
    return withCustomers(scene, points);
  });
}

export function movePoint(point: number, to: XY): void {
  place([to], (scene, [moved]) =>
    withProblem(scene, { points: scene.problem.points.map((old, i) => (i === point && moved ? moved : old)) }),
  );
}

export function eraseCustomers(gone: (point: number) => boolean): void {
  const scene = withoutCustomers(state.scene, gone);
  if (customerCount(scene) === customerCount(state.scene) || !mayEdit()) return;
  set({ point: null });
  preview(scene);
}

export function deletePoint(point: number | null): void {
  eraseCustomers((other) => other === point);
  commit();
}

/** Leaves the depot alone, in the plane if the scene was a matrix. */
export function clear(): void {
  const emptied = withoutCustomers(state.scene, () => true);
  const metric = isEditable(emptied) ? emptied.problem.metric : { kind: "euclidean" as const };
  set({ point: null, tool: null });
  if (!state.takeover) seek(END);
  edit(withProblem(emptied, { metric, name: "", labels: [], singleRoute: false }));
}

/** The points stay where they are drawn, as far as the new metric allows. */
export function changeMetric(kind: OfferedMetric): void {
  enqueue(async () => {
    const { problem } = state.scene;
    // Not from the run on screen, which may be an edit behind.
    const points = hasOwnLayout(problem.metric) ? await helper.call("positions", problem) : problem.points;
    if (state.scene.problem !== problem) return;
    edit(withMetric(state.scene, kind, points));
    set({ tool: kind === "walls" ? "wall" : null, box: null });
  });
}
