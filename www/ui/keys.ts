// The keyboard. Arrow keys move the selected point if there is one, and otherwise the timeline.

import { snapped, toPixels, toScene } from "../draw/camera.ts";
import type { XY } from "../solver/run.ts";
import { isLocked } from "../state/decks.ts";
import { redo, undo } from "../state/editing.ts";
import { currentCamera } from "../state/picture.ts";
import { skipToEnd, skipToStart, step, togglePlay } from "../state/playback.ts";
import { addCustomers, deletePoint, drawnPoints, finishPlacing, grasp } from "../state/points.ts";
import { set, state } from "../state/store.ts";
import { moveInk } from "./canvas/ink.ts";
import { fitView, panBy, zoomBy } from "./canvas/view.ts";
import { togglePresenting } from "./presenting.ts";
import { openKeys, views } from "./views.ts";

const ARROWS: Record<string, XY> = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, -1], ArrowDown: [0, 1] };
const NUDGE_PIXELS = 8;

const leader = () => (state.deck?.isPlaying && state.player) || state.takeover;
const go = (by: 1 | -1): void => (leader()?.step ?? step)(by);

const ACTIONS: Record<string, () => void> = {
  " ": () => (leader() ? go(1) : togglePlay()),
  ArrowRight: () => go(1),
  ArrowLeft: () => go(-1),
  PageDown: () => go(1),
  PageUp: () => go(-1),
  Home: () => (leader()?.skip ?? skipToStart)(false),
  End: () => (leader()?.skip ?? skipToEnd)(true),
  "?": openKeys,
  f: togglePresenting,
  a: () => views.addView(),
  n: () => isLocked() || addInView(),
  "]": () => selectNext(1),
  "[": () => selectNext(-1),
  Delete: () => isLocked() || deletePoint(state.point),
  Backspace: () => isLocked() || deletePoint(state.point),
  "+": () => zoomBy(1.3),
  "=": () => zoomBy(1.3),
  "-": () => zoomBy(1 / 1.3),
  "0": fitView,
  Escape: () =>
    set(
      state.point !== null
        ? { point: null }
        : { cluster: null, clustering: null, row: null, route: null, presenting: false },
    ),
};

export function listenToKeys(): void {
  addEventListener("keydown", (event) => {
    const action = event.defaultPrevented || document.querySelector("dialog[open]") ? undefined : actionFor(event);
    if (!action) return;
    event.preventDefault();
    action();
  });
  addEventListener("keyup", ({ key }) => key in ARROWS && state.point !== null && finishPlacing());
  addEventListener("blur", () => state.gesture && finishPlacing());
}

function actionFor(event: KeyboardEvent): (() => void) | undefined {
  const target = event.target as Element;
  const key = latinKey(event);
  // A remote works whatever has the focus.
  if (key === "PageDown" || key === "PageUp") return event.ctrlKey ? undefined : ACTIONS[key];
  if (target.matches("textarea, input:not([type=range], [type=checkbox])"))
    return key === "Escape" ? ACTIONS[key] : undefined;
  if ((event.ctrlKey || event.metaKey) && !event.altKey) return { z: event.shiftKey ? redo : undo, y: redo }[key];
  const arrow = ARROWS[key];
  if (event.altKey && (arrow || key === "f")) return undefined;
  if (target.matches("select, [type=range]:not(.scrubber)") && (arrow || key === "Home" || key === "End"))
    return undefined;
  // Space presses a button only if the keyboard put the focus there; after a click it plays.
  if (
    key === " " &&
    (target.matches("select, summary, [type=checkbox]") || (target.matches("button") && target !== clicked))
  )
    return undefined;
  if (arrow && (state.tool === "pen" || state.tool === "pointer") && target.matches(".board > canvas"))
    return () => moveInk(arrow, event.shiftKey);
  if (arrow && state.point !== null) return () => nudge(arrow, event.shiftKey ? 5 : 1);
  if (arrow && event.shiftKey) return () => panBy([-60 * arrow[0], -60 * arrow[1]]);
  if (key === "Enter" && state.point !== null && target.matches("canvas, body")) {
    return () => document.querySelector<HTMLInputElement>(".point-editor input")?.select();
  }
  return ACTIONS[key];
}

let clicked: Element | null = null;
addEventListener("pointerdown", ({ target }) => {
  clicked = (target as Element).closest("button");
});
addEventListener("keydown", ({ key }) => {
  if (key === "Tab") clicked = null;
});

/** Shortcuts stay on their keys under a Cyrillic or other layout. */
function latinKey({ key, code }: KeyboardEvent): string {
  if (key.length > 1) return key;
  if (key <= "~") return key.toLowerCase();
  return { BracketLeft: "[", BracketRight: "]" }[code] ?? code.replace("Key", "").toLowerCase();
}

function nudge([x, y]: XY, times: number): void {
  const from = drawnPoints()[state.point ?? -1];
  if (!from || state.point === null) return;
  const camera = currentCamera();
  const { metric } = state.scene.problem;
  // On a graph, a shorter move would snap back to the same street.
  const cell =
    metric.kind === "streets" ? metric.block : metric.kind === "sierpinski" ? metric.side / 2 ** metric.depth : 0;
  const pixels = Math.max(NUDGE_PIXELS, 0.6 * cell * camera.scale) * times;
  const [left, top] = toPixels(camera, from);
  grasp(state.point)(snapped(camera, toScene(camera, [left + x * pixels, top + y * pixels])));
}

/** Near the middle of the view, on a spiral so that several in a row do not coincide. */
function addInView(): void {
  const camera = currentCamera();
  const turn = state.scene.problem.points.length * 2.4;
  const place = toScene(camera, [camera.origin[0] + 40 * Math.cos(turn), camera.origin[1] + 40 * Math.sin(turn)]);
  addCustomers([snapped(camera, place)], true);
  finishPlacing();
  document.querySelector<HTMLElement>(".board > canvas")?.focus();
}

function selectNext(by: number): void {
  const count = state.scene.problem.points.length;
  set({ point: ((state.point ?? (by > 0 ? -1 : 0)) + by + count) % count });
  document.querySelector<HTMLElement>(".board > canvas")?.focus();
}
