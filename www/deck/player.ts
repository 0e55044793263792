// The one player of every deck: the lecture, the walk-through and the viewer's own.

import "./deck.css";
import { type Notice, notify, set, state, watch } from "../state/store.ts";
import { onDemand } from "../ui/views.ts";
import { bar } from "./bar.ts";
import { followBuiltIn } from "./built-in.ts";
import { rememberOwnDeck, resume, skip, step } from "./moving.ts";
import { sharing } from "./sharing.ts";
import { words } from "./text/index.ts";

export { addView } from "./changes.ts";
export { toggleLecture } from "./moving.ts";

const waiting: Notice = {
  kind: "note",
  lines: () => [words().paused],
  actions: [{ label: () => words().resume((state.deck?.index ?? 0) + 1), act: resume }],
};

export function start(): void {
  if (state.player) return;
  set({ player: { bar, step, skip, sharing } });
  rememberOwnDeck();
  followBuiltIn();
  const isAside = (isBuiltIn: boolean) =>
    state.deck?.isPlaying === false && (state.deck.builtIn !== null) === isBuiltIn;
  watch(
    () => [isAside(true), state.deck?.deck],
    () => (isAside(true) ? notify({ ...waiting }) : state.notice?.lines === waiting.lines && set({ notice: null })),
  );
  const showEditor = onDemand(
    () => import("./editor.ts"),
    (editor) => editor.showEditor(() => isAside(false)),
  );
  watch(
    () => [isAside(false)],
    () => isAside(false) && showEditor(),
  );
}
