// Along the bottom: the experiments by name.

import { bound, h } from "../ui/dom.ts";
import { arrows, nameStrip } from "../ui/timeline.ts";
import { iconButton } from "../ui/widgets.ts";
import { canStep, close, open, step } from "./moving.ts";
import { EXPERIMENT_IDS, place } from "./place.ts";
import { words } from "./text/index.ts";

export function bar(): HTMLElement {
  const buttons = EXPERIMENT_IDS.map((id) =>
    bound(h("button", { type: "button", "data-step": id, onclick: () => open(id) }, words[id].name), () => ({
      "aria-current": place().id === id ? "step" : null,
    })),
  );
  return h(
    "div",
    { class: "timeline bar why-bar" },
    arrows(step, canStep),
    h(
      "div",
      { class: "track" },
      nameStrip(words.experiments, buttons, () => place().id),
    ),
    iconButton("close", words.close, close),
  );
}
