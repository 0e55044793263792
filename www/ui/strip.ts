// Under the picture, where there is no panel: the caption, the legend and one control.

import { currentLayout } from "../state/decks.ts";
import { state } from "../state/store.ts";
import { h, region } from "./dom.ts";
import { leadingControl } from "./panel/controls.ts";
import { legend } from "./panel/legend.ts";
import { story } from "./panel/story.ts";

export function strip(): HTMLElement {
  return region(
    h("section", { class: "strip", tabindex: 0 }),
    () => [currentLayout(), state.takeover],
    () =>
      currentLayout() !== "panel" && [
        currentLayout() === "caption" && h("div", {}, story(), legend()),
        leadingControl(),
      ],
  );
}
