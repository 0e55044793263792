// Along the bottom while a deck plays.

import type { Scene } from "../solver/run.ts";
import { currentSlide } from "../state/decks.ts";
import { load } from "../state/editing.ts";
import { state } from "../state/store.ts";
import { t } from "../text/index.ts";
import { bound, h, region } from "../ui/dom.ts";
import { plain } from "../ui/prose.ts";
import { arrows } from "../ui/timeline.ts";
import { button, choice, iconButton } from "../ui/widgets.ts";
import { editDeck, keepMarks } from "./changes.ts";
import { LECTURE_MAP } from "./lecture-map.ts";
import { canStep, close, goTo, isChanged, leaveScript, otherMap, step } from "./moving.ts";
import { words } from "./text/index.ts";
import { titleOf } from "./titles.ts";

const mapName = (scene: Scene): string => (scene === LECTURE_MAP ? words().lectureMap : words().ownMap);

export function bar(): HTMLElement {
  const index = () => state.deck?.index ?? 0;
  const titles = () => state.deck?.deck.slides.map(titleOf) ?? [];
  const list = region(h("div", { class: "track" }), titles, () => [
    choice(
      titles().map((title, i): [string, string] => [
        String(i),
        `${words().place(i + 1, titles().length)} · ${plain(title)}`,
      ]),
      () => String(index()),
      (chosen) => goTo(Number(chosen)),
      { "aria-label": words().slides, "data-key": "slides" },
    ),
    bound(h("progress", { "aria-hidden": true }), () => ({ value: index() + 1, max: titles().length })),
  ]);
  const hasNewMarks = () => state.marks.flat().join() !== (currentSlide()?.marks.flat().join() ?? "");
  const actions = region(
    h("div", { class: "actions" }),
    () => [isChanged(), hasNewMarks(), otherMap(), state.deck?.builtIn],
    () => {
      const [other, builtIn] = [otherMap(), state.deck?.builtIn];
      return [
        hasNewMarks() && !state.embed && iconButton("keep", words().keepMarks, keepMarks),
        isChanged() &&
          button(
            words().restore,
            () => goTo(index()),
            { "data-key": "restore", "aria-label": words().restore, class: "button shrinking" },
            "undo",
          ),
        !state.embed && [
          other &&
            button(
              mapName(other),
              () => load(other),
              { class: "button quiet shrinking", "data-key": "map", "aria-label": mapName(other) },
              "map",
            ),
          builtIn === "lecture" && iconButton("pause", words().leave, leaveScript),
          iconButton("examples", builtIn ? words().copy : words().edit, () => editDeck()),
          iconButton("close", builtIn === "walk" ? t.page.skip : words().close, close),
        ],
      ];
    },
  );
  return h("div", { class: "timeline bar deck-bar" }, arrows(step, canStep), list, actions);
}
