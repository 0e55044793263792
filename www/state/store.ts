// The page's whole state. Anything may `set` it; whatever shows it `watch`es.

import type { Theme } from "../draw/palette.ts";
import type { Shape } from "../draw/shapes.ts";
import type { Comparison, Stage } from "../draw/stage.ts";
import { END } from "../draw/timeline.ts";
import type { View } from "../links/view.ts";
import type { Run, Scene, XY } from "../solver/run.ts";
import type { Progress, Solve } from "../solver/solve.ts";
import { type Language, t } from "../text/index.ts";
import { openingScene } from "./examples.ts";

export type Tool = "draw" | "spray" | "erase" | "wall" | "inspect";

export interface Drag {
  move(at: XY): void;
  end(): void;
}

/** Another view in the main one's place. The canvas, its tools, undo and export go on working. */
export interface Takeover {
  /** Replaces the side panel's body. */
  panel(): HTMLElement;
  /** Replaces the timeline. */
  bar?(): HTMLElement;
  /** Null leaves the timeline's own frame. */
  shapes?(stage: Stage): Shape[] | null;
  /** What the picture is called in an export. */
  title?(): string;
  /** The width and height of the canvas that are left to the map. Null leaves it all. */
  room?(width: number, height: number): XY | null;
  /** Drawn over everything, in the rest of the canvas. */
  figure?(): Shape[];
  /** Null leaves the press to the editing tools. */
  press?(at: XY, point: number | null): Drag | null;
  /** Takes the arrow keys, Page Up, Page Down and Space. */
  step?(by: 1 | -1): void;
  /** Takes Home and End. */
  skip?(toEnd: boolean): void;
}

export interface Action {
  label(): string;
  act(): void;
}

/** Its words are functions, so that it follows the language. */
export interface Notice {
  kind: "error" | "note";
  lines(): string[];
  /** Lines that stay folded until they are asked for. */
  more?: { summary(): string; lines(): string[] };
  actions?: Action[];
  /** Goes away when the scene next changes. */
  aboutScene?: boolean;
}

/** How far the solving of one scene has got. */
export type Solving = Pick<Run, "scene" | "followed"> &
  (
    | { phase: "due" } // The full solve is yet to start, as it is while a gesture goes on.
    | { phase: "drafting"; solve: Solve }
    | { phase: "solving" | "stopping"; solve: Solve; progress: Progress }
    | { phase: "done" | "stopped" | "failed" }
  );

export interface State extends View {
  scene: Scene;
  /** A drag or a slider is still changing the scene. */
  gesture: boolean;
  /** Files being read and edits being placed, each of which may lead to a new solve. */
  arriving: number;
  /** The run on screen; for a moment after an edit, that of the scene before. */
  run: Run | null;
  solving: Solving;
  /** Counts the arrivals of details, and other reasons to draw again. */
  revision: number;

  playing: boolean;
  /** The position is moving by itself: playing, or finishing a step. */
  animating: boolean;
  speed: number;
  hoveredCluster: number | null;
  hoveredRow: number | null;
  /** Whether a step that has a close-up shows it. Panning or zooming takes over from it. */
  closeUp: boolean;
  route: number | null;
  point: number | null;
  /** Null leaves the choice to the chapter. */
  tool: Tool | null;
  comparison: Comparison | null;

  error: Notice | null;
  note: Notice | null;
  theme: Theme;
  language: Language;
  presenting: boolean;
  takeover: Takeover | null;
}

const opening = openingScene();

const current: State = {
  scene: opening,
  gesture: false,
  arriving: 0,
  run: null,
  solving: { phase: "due", scene: opening, followed: 0 },
  revision: 0,
  position: END,
  playing: false,
  animating: false,
  speed: 1,
  box: null,
  cluster: null,
  hoveredCluster: null,
  row: null,
  hoveredRow: null,
  closeUp: true,
  followed: null,
  edge: null,
  clustering: null,
  route: null,
  point: null,
  tool: null,
  comparison: null,
  error: null,
  note: null,
  theme: "light",
  language: "en",
  presenting: false,
  embed: null,
  takeover: null,
  why: null,
};

export const state: Readonly<State> = current;

const watchers = new Set<() => void>();
let scheduled = false;

/** Watchers hear of it in a microtask, once for any number of calls. */
export function set(patch: Partial<State>): void {
  Object.assign(current, patch);
  if (scheduled) return;
  scheduled = true;
  queueMicrotask(() => {
    scheduled = false;
    for (const watcher of watchers) guarded(watcher);
  });
}

export const redraw = (): void => set({ revision: state.revision + 1 });

export const notify = (notice: Notice): void => set({ [notice.kind]: notice });

export function status(): "solving" | "done" | "error" {
  const { phase } = state.solving;
  if (phase === "failed") return "error";
  return phase === "done" || phase === "stopped" ? "done" : "solving";
}

const faults = new Set<string>();

/** For an exception in the page's own code. Each is shown once, because showing it may throw it again. */
export function reportFault(error: unknown): void {
  if (faults.has(String(error))) return;
  faults.add(String(error));
  console.error(error);
  notify({ kind: "error", lines: () => [t.notices.unexpected(String(error))] });
}

/** Keeps a fault in one part of the page from stopping the others. */
export function guarded(work: () => void): void {
  try {
    work();
  } catch (error) {
    reportFault(error);
  }
}

/** Calls `react` now and whenever one of the `inputs` has changed. Returns the way to stop. */
export function watch(inputs: () => unknown[], react: () => void): () => void {
  let last: unknown[] | undefined;
  const check = (): void => {
    const now = inputs();
    if (last?.length === now.length && now.every((value, i) => Object.is(value, last?.[i]))) return;
    last = now;
    react();
  };
  check();
  watchers.add(check);
  return () => watchers.delete(check);
}

/** Keeps the page marked as busy until `work` has had its say on the scene. */
export async function arriving(work: () => Promise<void>): Promise<void> {
  set({ arriving: state.arriving + 1 });
  try {
    await work();
  } finally {
    set({ arriving: state.arriving - 1 });
  }
}
