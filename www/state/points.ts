// Adding, moving and removing points at places on the canvas.

import { END } from "../draw/timeline.ts";
import { limits, traitsOf } from "../solver/catalogue.ts";
import { customerCount, type XY } from "../solver/run.ts";
import { side } from "../solver/workers.ts";
import { t } from "../text/index.ts";
import { DRAWING, DRAWING_CAPACITY } from "./drawings.ts";
import { commit, edit, preview } from "./editing.ts";
import { hasOwnLayout, type MetricKind, specimenOf, withMetric } from "./metrics.ts";
import { seek } from "./playback.ts";
import { inOrder } from "./queue.ts";
import { isEditable, isPlanar, sceneOf, withCustomers, withoutCustomers, withProblem } from "./scene.ts";
import { notify, set, state } from "./store.ts";

/** A point's number changes when another is deleted, so it is known by the coordinates that it first had. */
const origins = new WeakMap<XY, XY>();
const identityOf = (point: XY): XY => origins.get(point) ?? point;

/** Where each of the scene's points is drawn. On a graph or the globe, a new one has no place until the run has. */
export function drawnPoints(): (XY | undefined)[] {
  const { points, metric } = state.scene.problem;
  const { run } = state;
  if (!run || isPlanar(metric)) return points;
  const laidOut = run.scene.problem.points;
  if (laidOut === points) return run.points;
  const places = new Map(laidOut.map((point, i) => [identityOf(point), run.points[i]]));
  return points.map((point) => places.get(identityOf(point)));
}

/** On the globe and on graphs, only the solver knows what point a place on the canvas stands for. */
function place(places: XY[], change: (points: XY[]) => void): void {
  if (!mayEdit()) return;
  inOrder(() => (isPlanar(state.scene.problem.metric) ? change(places) : convert()));

  async function convert(): Promise<void> {
    const { problem } = state.scene;
    const bare = { ...problem, points: problem.points.slice(0, 1), demands: [0], labels: [] };
    const points = await side.call("toProblem", bare, places);
    const short = points.map((point) => point.map((value) => Number(value.toPrecision(7))) as XY);
    if (state.scene.problem.metric === problem.metric) change(short);
  }
}

function mayEdit(): boolean {
  if (!isEditable(state.scene)) notify({ kind: "note", lines: () => [t.notices.matrixIsFixed], aboutScene: true });
  return isEditable(state.scene);
}

/** Ends a gesture made of `addCustomers`, the moves of `grasp`, or `eraseCustomers`. */
export const finishPlacing = (): void => inOrder(commit);

export function addCustomers(places: XY[], select = false): void {
  place(places, (points) => {
    if (customerCount(state.scene) + points.length > limits.customers) {
      notify({ kind: "error", lines: () => [t.notices.tooManyCustomers(limits.customers)], aboutScene: true });
      return;
    }
    if (select) set({ point: state.scene.problem.points.length });
    preview(withCustomers(state.scene, points));
  });
}

/** Gives the way to move this point, whatever its number is by then. */
export function grasp(point: number): (to: XY) => void {
  const grasped = state.scene.problem.points[point];
  const identity = grasped && identityOf(grasped);
  return (to) =>
    place([to], ([moved]) => {
      const { points } = state.scene.problem;
      const now = points.findIndex((each) => identityOf(each) === identity);
      if (!identity || !moved || now < 0) return;
      origins.set(moved, identity);
      preview(withProblem(state.scene, { points: points.with(now, moved) }));
    });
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

/** Leaves the depot and, if any drawing can have it, the metric. The rest was chosen for points that are gone. */
export function clear(): void {
  inOrder(() => {
    const { points, metric } = state.scene.problem;
    const kept = traitsOf(metric).offered ? { metric } : {};
    set({ point: null, tool: null });
    if (!state.takeover) seek(END);
    edit(sceneOf({ points: points.slice(0, 1), demands: [0], capacity: DRAWING_CAPACITY, ...kept }, DRAWING));
  });
}

/** The points stay where they are drawn, as far as the new metric allows. */
export function changeMetric(kind: MetricKind): void {
  const convert = async (): Promise<void> => {
    const { problem } = state.scene;
    // Not from the run on screen, which may be an edit behind.
    const points = hasOwnLayout(problem.metric) ? await side.call("positions", problem) : problem.points;
    const metric = await side.call("fittedMetric", specimenOf(kind), points);
    if (state.scene.problem.metric !== problem.metric) return;
    if (state.scene.problem.points !== problem.points) return convert();
    edit(withMetric(state.scene, metric, points));
    set({ tool: kind === "walls" ? "wall" : null, box: null });
  };
  inOrder(convert);
}
