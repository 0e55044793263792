// Adding, moving and removing points. On the globe and on graphs only the solver knows what point a place on the canvas
// stands for, so some edits wait for a worker. All still take effect in the order in which they were made.

import { signal } from "@preact/signals";
import type { Host } from "../figures/figure.ts";
import { kindOf } from "../figures/index.ts";
import { DRAWING, DRAWING_CAPACITY } from "../scene/drawings.ts";
import type { MetricKind } from "../scene/metrics.ts";
import { cleared, hasOwnLayout, offGlobe, ontoGlobe, planeOf, specimenOf, withWall } from "../scene/metrics.ts";
import { isEditable, isPlanar, sceneOf, withCustomers, withoutCustomers, withProblem } from "../scene/scene.ts";
import type { Plane } from "../scene/view.ts";
import { RESULT } from "../scene/view.ts";
import { limits, traitsOf } from "../solver/catalogue.ts";
import type { Problem, Run, XY } from "../solver/run.ts";
import { customerCount } from "../solver/run.ts";
import type { Workers } from "../solver/workers.ts";
import { t } from "../text/index.ts";
import type { Notice } from "../ui/notice.ts";
import type { Subject } from "./subject.ts";

/** What these edits need of their viewer. */
interface PlacingViewer extends Pick<Host, "scene" | "view" | "edit" | "preview" | "commit" | "track"> {
  readonly subject: Subject;
  readonly run: Run | null;
  readonly workers: Workers;
  notify(notice: Notice): void;
}

export type Tool = "draw" | "spray" | "erase" | "wall" | "inspect" | "pointer" | "pen";

export class Placing {
  /** The point whose editor is open. */
  readonly selected = signal<number | null>(null);
  /** The tool that the user chose. Null means the figure's usual tool. */
  readonly tool = signal<Tool | null>(null);
  /** A point's number changes when another is deleted, so its first array of coordinates serves as its identity. */
  readonly #origins = new WeakMap<XY, XY>();
  #queue = Promise.resolve();
  #waiting = 0;

  constructor(private readonly viewer: PlacingViewer) {}

  /** Where each point is drawn. On a graph or the globe, a new point has no place until a run has laid it out. */
  get drawnPoints(): (XY | undefined)[] {
    const { run, scene } = this.viewer;
    const { points, metric } = scene.problem;
    if (!run || isPlanar(metric)) return points;
    const laidOut = run.scene.problem.points;
    if (laidOut === points) return run.points;
    const places = new Map(laidOut.map((point, i) => [this.#identityOf(point), run.points[i]]));
    return points.map((point) => places.get(this.#identityOf(point)));
  }

  /** Does an edit at once, or after those that are waiting. A waiting edit is dropped if its map leaves the screen. */
  inOrder(work: (isStillShown: () => boolean) => Promise<void> | void): void {
    const { subject } = this.viewer;
    const isStillShown = () => this.viewer.subject === subject;
    const done =
      this.#waiting > 0
        ? this.#queue.then(() => (isStillShown() ? work(isStillShown) : undefined))
        : work(isStillShown);
    if (!done) return;
    this.#waiting++;
    const ended = done.finally(() => this.#waiting--);
    this.#queue = ended.catch(() => {});
    this.viewer.track(ended);
  }

  choose(tool: Tool | null): void {
    this.tool.value = tool;
    this.selected.value = null;
  }

  /** Ends a gesture made of `add`, the moves of `startDrag`, or `erase`. */
  finish(): void {
    this.inOrder(() => this.viewer.commit());
  }

  add(places: XY[], selects = false): void {
    const { viewer } = this;
    this.#place(places, (points) => {
      const count = customerCount(viewer.scene);
      if (count + points.length > limits.customers) {
        viewer.notify({ kind: "error", lines: () => [t.notices.tooManyCustomers(limits.customers)], aboutScene: true });
        return;
      }
      viewer.preview(withCustomers(viewer.scene, points));
      if (selects) this.selected.value = count + 1;
    });
  }

  /** Returns a function that moves this point, even if the point's number has changed by then. */
  startDrag(point: number): (to: XY) => void {
    const { viewer } = this;
    const dragged = viewer.scene.problem.points[point];
    const identity = dragged && this.#identityOf(dragged);
    return (to) =>
      this.#place([to], ([moved]) => {
        const { points } = viewer.scene.problem;
        const now = points.findIndex((each) => this.#identityOf(each) === identity);
        if (!identity || !moved || now < 0) return;
        this.#origins.set(moved, identity);
        viewer.preview(withProblem(viewer.scene, { points: points.with(now, moved) }));
      });
  }

  erase(isGone: (point: number) => boolean): void {
    const scene = withoutCustomers(this.viewer.scene, isGone);
    if (customerCount(scene) === customerCount(this.viewer.scene) || !this.#mayEdit()) return;
    this.selected.value = null;
    this.viewer.preview(scene);
  }

  delete(point: number | null): void {
    this.erase((other) => other === point);
    this.viewer.commit();
  }

  /** Keeps only the depot, and the metric if any drawing can use it. The other settings suited the old points. */
  clear(): void {
    this.inOrder(() => {
      const { points, metric } = this.viewer.scene.problem;
      const kept = traitsOf(metric).offered ? { metric: cleared(metric) } : {};
      this.choose(null);
      const problem = { points: points.slice(0, 1), demands: [0], capacity: DRAWING_CAPACITY, ...kept };
      const isChapter = kindOf(this.viewer.view.position.figure) === "chapters";
      this.viewer.edit(sceneOf(problem, DRAWING), { limits: null, marks: [], ...(isChapter && { position: RESULT }) });
    });
  }

  addWall(from: XY, to: XY): void {
    const { viewer } = this;
    const { metric } = viewer.scene.problem;
    // The metric may have changed while the wall was being drawn.
    if (metric.kind !== "walls") return;
    if (metric.walls.length < limits.walls) viewer.edit(withWall(viewer.scene, from, to));
    else viewer.notify({ kind: "error", lines: () => [t.notices.tooManyWalls(limits.walls)], aboutScene: true });
  }

  /** The points stay where they are drawn. Taking a drawing to the globe and back restores its coordinates. */
  changeMetric(kind: MetricKind): void {
    const { viewer } = this;
    const convert = async (isStillShown: () => boolean): Promise<void> => {
      const { problem } = viewer.scene;
      const points = await this.#inPlane(problem, viewer.view.plane);
      const metric = await viewer.workers.side.call("fittedMetric", specimenOf(kind), points);
      if (!isStillShown() || viewer.scene.problem.metric !== problem.metric) return;
      if (viewer.scene.problem.points !== problem.points) return convert(isStillShown);
      const isToGlobe = traitsOf(metric).placement === "globe";
      const staysOnGlobe = isToGlobe && traitsOf(problem.metric).placement === "globe";
      const plane = isToGlobe && !staysOnGlobe ? planeOf(points) : null;
      const placed = plane ? points.map((point) => ontoGlobe(plane, point)) : staysOnGlobe ? problem.points : points;
      viewer.edit(withProblem(viewer.scene, { metric, points: placed }), { plane, box: null, ownBox: null });
      this.tool.value = kind === "walls" ? "wall" : null;
    };
    this.inOrder(convert);
  }

  /** The points' positions in the plane. The run on screen may be an edit behind, so its positions are not used. */
  async #inPlane(problem: Problem, plane: Plane | null): Promise<XY[]> {
    if (!hasOwnLayout(problem.metric)) return problem.points;
    const isFromDrawing = plane && traitsOf(problem.metric).placement === "globe";
    return isFromDrawing
      ? problem.points.map((point) => offGlobe(plane, point))
      : this.viewer.workers.side.call("positions", problem);
  }

  #identityOf(point: XY): XY {
    return this.#origins.get(point) ?? point;
  }

  #mayEdit(): boolean {
    const mayEdit = isEditable(this.viewer.scene);
    if (!mayEdit) this.viewer.notify({ kind: "note", lines: () => [t.notices.matrixIsFixed], aboutScene: true });
    return mayEdit;
  }

  #place(places: XY[], change: (points: XY[]) => void): void {
    const { viewer } = this;
    const convert = async (isStillShown: () => boolean): Promise<void> => {
      const { problem } = viewer.scene;
      const bare = { ...problem, points: problem.points.slice(0, 1), demands: [0], labels: [] };
      const points = await viewer.workers.side.call("toProblem", bare, places);
      const short = points.map((point) => point.map((value) => Number(value.toPrecision(7))) as XY);
      if (isStillShown() && viewer.scene.problem.metric === problem.metric) change(short);
    };
    if (this.#mayEdit())
      this.inOrder((isStillShown) => (isPlanar(viewer.scene.problem.metric) ? change(places) : convert(isStillShown)));
  }
}
