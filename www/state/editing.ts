// Changing the scene, with undo.

import { boxOf } from "../draw/backdrop.ts";
import type { Box } from "../draw/camera.ts";
import { END } from "../draw/timeline.ts";
import type { Run, Scene, Settings } from "../solver/run.ts";
import { leaveDeck, newVisit } from "./decks.ts";
import { seek } from "./playback.ts";
import { inOrder } from "./queue.ts";
import { withSettings } from "./scene.ts";
import { type State, set, state } from "./store.ts";

const UNDO_LIMIT = 200;

interface Entry {
  scene: Scene;
  /** Set if another scene altogether took this one's place. */
  view?: { box: Box | null };
}

const past: Entry[] = [];
const future: Entry[] = [];

export const canUndo = (): boolean => past.length > 0;
export const canRedo = (): boolean => future.length > 0;

/** The part of the scene in view. */
export const visibleBox = (): Box => state.box ?? fitted(state.run ?? state.scene.problem);

let lastFit: { points: unknown; box: Box } | undefined;

function fitted(layout: Pick<Run, "points" | "backdrop">): Box {
  if (lastFit?.points !== layout.points) lastFit = { points: layout.points, box: boxOf(layout) };
  return lastFit.box;
}

/** One change. */
export function edit(scene: Scene): void {
  preview(scene);
  commit();
}

/** A change that is still going on. Everything up to `commit` is undone together. */
export function preview(scene: Scene): void {
  if (!state.gesture) remember({ scene: state.scene });
  if (state.playing && !state.takeover) {
    // Someone who draws wants to see routes; someone who turns a knob wants to see the step that it belongs to.
    const drawing = scene.problem.points !== state.scene.problem.points;
    seek(drawing ? END : { ...state.position, time: Math.max(1, Math.ceil(state.position.time)) });
  }
  // Extra polishes were for the routes at hand, and would slow every later edit.
  const { extraPolishes } = scene.parameters;
  const isCarried = extraPolishes > 0 && extraPolishes === state.scene.parameters.extraPolishes;
  set({ ...changing(isCarried ? withSettings(scene, { extraPolishes: 0 }) : scene), gesture: true, box: visibleBox() });
}

export const commit = (): void => set({ gesture: false });

/** Another scene altogether. */
export function load(scene: Scene, undoable = true): void {
  if (undoable) remember({ scene: state.scene, view: { box: state.box } });
  set({ ...changing(scene), ...fresh(null) });
}

/** An example or a file. The lecture can be given on it; other slides were made for other scenes. */
export function visit(scene: Scene): void {
  if (state.deck?.builtIn !== "lecture") leaveDeck();
  load(scene);
  seek(END);
  newVisit();
}

export const undo = (): void => inOrder(() => travel(past, future));
export const redo = (): void => inOrder(() => travel(future, past));

function travel(from: Entry[], to: Entry[]): void {
  const entry = state.gesture ? undefined : from.pop();
  if (!entry) return;
  to.push({ scene: state.scene, view: entry.view && { box: state.box } });
  set({ ...changing(entry.scene), point: null, ...(entry.view && fresh(entry.view.box)) });
}

function remember(entry: Entry): void {
  past.push(entry);
  if (past.length > UNDO_LIMIT) past.shift();
  future.length = 0;
}

const fresh = (box: Box | null): Partial<State> => ({
  box,
  run: null,
  point: null,
  edge: null,
  marks: [],
  title: null,
  tool: null,
  gesture: false,
  comparison: null,
  error: null,
  notice: null,
  note: null,
});

function changing(scene: Scene): Partial<State> {
  const sameProblem = scene.problem === state.scene.problem;
  // Numbers name other clusters once the hierarchy has changed.
  const isKept = (key: keyof Settings) => scene.parameters[key] === state.scene.parameters[key];
  const sameClusters = sameProblem && (["seed", "scale", "epsilon", "mu", "order"] as const).every(isKept);
  return {
    scene,
    row: null,
    route: null,
    hoveredRoute: null,
    ...(!sameClusters && { cluster: null, hoveredCluster: null, clustering: null, followed: null }),
    ...(!sameProblem && { comparison: null }),
    ...(scene.problem.points.length < state.scene.problem.points.length && { edge: null }),
    ...(state.error?.aboutScene && { error: null }),
    ...(state.notice?.aboutScene && { notice: null }),
  };
}
