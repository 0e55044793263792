// The page's keyboard.

import { kindOf } from "../figures/index.ts";
import { NO_PICKS } from "../scene/view.ts";
import { until } from "../ui/signals.ts";
import { latinKey } from "../ui/widgets.tsx";
import { ARROWS, mapAction } from "../viewer/keys.ts";
import type { App } from "./app.ts";
import { addView } from "./deck/changes.ts";
import { openDialog } from "./extras.ts";

/** A key that comes while a link is opening waits for it. */
export function listenToKeys(starting: Promise<App>, signal: AbortSignal): void {
  let app: App | undefined;
  /** The button that was last clicked, as opposed to reached by Tab. */
  let clicked: Element | null = null;
  starting.then((started) => {
    app = started;
  });

  async function onKeyDown(event: KeyboardEvent): Promise<void> {
    if (event.key === "Tab") clicked = null;
    const ready = app ?? (await starting);
    if (ready.isOpening.value) await until(() => !ready.isOpening.value);
    const action = event.defaultPrevented || ready.dialog.value ? undefined : actionFor(ready, event, clicked);
    if (!action) return;
    event.preventDefault();
    action();
  }
  const onPointerDown = ({ target }: PointerEvent): void => {
    clicked = (target as Element).closest("button");
  };
  const endMove = () => app?.viewer.subject.isChanging && app.viewer.placing.finish();
  addEventListener("keydown", onKeyDown, { signal });
  addEventListener("pointerdown", onPointerDown, { signal });
  addEventListener(
    "keyup",
    ({ key }) => key in ARROWS && app?.viewer.placing.selected.value !== null && app?.viewer.placing.finish(),
    { signal },
  );
  addEventListener("blur", endMove, { signal });
}

function actionFor(app: App, event: KeyboardEvent, clicked: Element | null): (() => void) | undefined {
  const { viewer } = app;
  const target = event.target as Element;
  const key = latinKey(event);
  const actions = pageActions(app);
  // A presenter's remote sends these keys, so they work wherever the focus is.
  if (key === "PageDown" || key === "PageUp") return event.ctrlKey ? undefined : actions[key];
  const isTyping = target.matches("textarea, input:not([type=range], [type=checkbox], [type=radio])");
  if ((event.ctrlKey || event.metaKey) && !event.altKey) {
    // A text field keeps the browser's undo. In a number field, that would change the digits but not the routes.
    if (isTyping && !target.matches("[type=number]")) return undefined;
    if (key === "z" && !event.shiftKey) return () => viewer.undo();
    return key === "z" || key === "y" ? () => viewer.redo() : undefined;
  }
  if (isTyping) return key === "Escape" ? actions[key] : undefined;
  const isArrow = key in ARROWS;
  if (event.altKey && (isArrow || key === "f")) return undefined;
  if (
    target.matches("select, [type=radio], [type=range]:not(.scrubber)") &&
    (isArrow || key === "Home" || key === "End")
  )
    return undefined;
  // Space presses a button only if the keyboard put the focus there; after a click it plays.
  const takesSpace =
    target.matches("select, summary, [type=checkbox], [type=radio]") ||
    (target.matches("button") && target !== clicked);
  if (key === " " && takesSpace) return undefined;
  if (key === "Enter" && viewer.placing.selected.value !== null && target.matches("canvas, body")) {
    return () => document.querySelector<HTMLInputElement>(".point-editor input")?.select();
  }
  return mapAction(app.tools, event, document.querySelector(".board > canvas")) ?? actions[key];
}

function pageActions(app: App): Record<string, () => void> {
  const { viewer, player } = app;
  const stepper = player.isPlaying ? player : viewer.playback;
  const hasTimeline = !player.isPlaying && kindOf(viewer.figureName) === "chapters";
  return {
    " ": () => (hasTimeline ? viewer.playback.toggle() : stepper.step(1)),
    ArrowRight: () => stepper.step(1),
    ArrowLeft: () => stepper.step(-1),
    PageDown: () => stepper.step(1),
    PageUp: () => stepper.step(-1),
    Home: () => stepper.skip(false),
    End: () => stepper.skip(true),
    "?": () => openDialog(app, "KeyList"),
    f: () => app.togglePresenting(),
    a: () => addView(app),
    Escape() {
      const { selected } = viewer.placing;
      if (selected.value === null) {
        viewer.look(NO_PICKS);
        app.isPresenting.value = false;
      }
      selected.value = null;
    },
  };
}
