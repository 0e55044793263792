// What a viewer shows: a scene and a view of it, with the undo history of both. The user's map is one subject. A slide,
// an experiment or a question has another, so closing it has nothing to restore.

import type { Signal } from "@preact/signals";
import { batch, computed, signal } from "@preact/signals";
import { isAlike, withSettings } from "../scene/scene.ts";
import type { View } from "../scene/view.ts";
import { PLAIN_VIEW } from "../scene/view.ts";
import type { Scene, Settings } from "../solver/run.ts";
import { UndoHistory } from "./undo-history.ts";

interface State {
  /** The id stays through edits, and changes when another map replaces this one. */
  id: string;
  scene: Scene;
  view: View;
}

/** What Undo goes back to. `scene` is null if the change left the scene alone. */
interface UndoEntry {
  id: string;
  scene: Scene | null;
  view: Partial<View>;
}

export const newId = (): string => Math.random().toString(36).slice(2, 10);

export class Subject {
  readonly #state: Signal<State>;
  readonly #history = new UndoHistory<UndoEntry>();
  /** The state before the change that is still going on, if there is one. */
  readonly #before = signal<UndoEntry | null>(null);
  readonly #id = computed(() => this.#state.value.id);
  readonly #scene = computed(() => this.#state.value.scene);

  constructor(scene: Scene, view = PLAIN_VIEW, id = newId()) {
    this.#state = signal({ id, scene, view });
  }

  get id(): string {
    return this.#id.value;
  }

  get scene(): Scene {
    return this.#scene.value;
  }

  get view(): View {
    return this.#state.value.view;
  }

  /** A drag or a slider has not yet been let go. */
  get isChanging(): boolean {
    return this.#before.value !== null;
  }

  get canUndo(): boolean {
    return this.#history.canUndo;
  }

  get canRedo(): boolean {
    return this.#history.canRedo;
  }

  /** Changes the view. Undo does not take it back. */
  look(change: Partial<View>): void {
    const state = this.#state.peek();
    if (Object.entries(change).every(([key, value]) => isAlike(value, state.view[key as keyof View]))) return;
    this.#state.value = { ...state, view: { ...state.view, ...change } };
  }

  /** A change that is still going on. Everything up to `commit` is undone together. */
  preview(scene: Scene | null, view: Partial<View> = {}): void {
    const state = this.#state.peek();
    const before = this.#before.peek();
    batch(() => {
      const entry = this.#entry(scene !== null, view);
      this.#before.value = { ...entry, scene: before?.scene ?? entry.scene, view: { ...entry.view, ...before?.view } };
      this.#put({ id: state.id, scene: scene && withoutExtraPolishes(state.scene, scene), view });
    });
  }

  commit(): void {
    const before = this.#before.peek();
    if (!before) return;
    batch(() => {
      this.#history.remember(before);
      this.#before.value = null;
    });
  }

  /** Takes back the change that is still going on. */
  cancel(): void {
    const before = this.#before.peek();
    if (!before) return;
    batch(() => {
      this.#put(before);
      this.#before.value = null;
    });
  }

  /** Replaces the map with another, as one step of Undo. */
  replace(scene: Scene, view = PLAIN_VIEW, id = newId()): void {
    batch(() => {
      this.commit();
      this.#history.remember(this.#entry(true, view));
      this.#put({ id, scene, view });
    });
  }

  travel(by: 1 | -1): void {
    if (this.#before.peek()) return;
    this.#history.travel(by, (entry) => {
      const back = this.#entry(entry.scene !== null, entry.view);
      this.#put(entry);
      return back;
    });
  }

  /** Call this on leaving a step. Otherwise Undo would bring its marks and answers back onto another picture. */
  forgetAnnotations(): void {
    this.#history.forget(({ scene }) => scene === null);
  }

  /** The present values of what a change is about to touch. */
  #entry(hasScene: boolean, touched: Partial<View>): UndoEntry {
    const { id, scene, view } = this.#state.peek();
    const parts = Object.keys(touched).map((key) => [key, view[key as keyof View]]);
    return { id, scene: hasScene ? scene : null, view: Object.fromEntries(parts) };
  }

  #put({ id, scene, view }: UndoEntry): void {
    const state = this.#state.peek();
    const outdated = scene && scene !== state.scene ? outdatedPicks(state.scene, scene) : {};
    this.#state.value = { id, scene: scene ?? state.scene, view: { ...state.view, ...outdated, ...view } };
  }
}

/** An edit drops the extra polishes. They were meant for the previous routes, and would slow every later solve. */
function withoutExtraPolishes(before: Scene, scene: Scene): Scene {
  const { extraPolishes } = scene.parameters;
  const isCarried = extraPolishes > 0 && extraPolishes === before.parameters.extraPolishes;
  return isCarried ? withSettings(scene, { extraPolishes: 0 }) : scene;
}

/** The picks to clear after a change of the scene, because their numbers now mean other rows, routes or clusters. */
function outdatedPicks(before: Scene, scene: Scene): Partial<View> {
  const isSameProblem = scene.problem === before.problem;
  const isKept = (name: keyof Settings) => scene.parameters[name] === before.parameters[name];
  const hasSameClusters = isSameProblem && (["seed", "scale", "epsilon", "mu", "order"] as const).every(isKept);
  return {
    row: null,
    route: null,
    ...(!hasSameClusters && { cluster: null, clustering: null, followed: null }),
    ...(!isSameProblem && { comparison: null }),
    ...(scene.problem.points.length < before.problem.points.length && { edge: null }),
  };
}
