// Along the bottom: the experiments by name, or the lecture's steps by number.

import { load } from "../state/editing.ts";
import { state } from "../state/store.ts";
import { bound, h, region } from "../ui/dom.ts";
import { nameStrip } from "../ui/timeline.ts";
import { button, iconButton } from "../ui/widgets.ts";
import { LECTURE_MAP } from "./lecture-map.ts";
import { canStep, close, leaveScript, open, otherMap, step, stepIndex, steps } from "./moving.ts";
import { titleOf } from "./panel.ts";
import { isExperiment, place, type StepId } from "./place.ts";
import { words } from "./text/index.ts";

export function bar(): HTMLElement {
  const { lecture } = place();
  const arrow = (by: 1 | -1) => {
    const [name, label] =
      by > 0 ? (["forward", words.lecture.next] as const) : (["back", words.lecture.previous] as const);
    const own = iconButton(name, label, () => step(by), by > 0 ? { class: "icon-button next" } : {});
    // A button that is truly disabled would drop the focus.
    return bound(own, () => ({ "aria-disabled": !canStep(by) }));
  };
  const names = nameStrip(lecture ? words.lecture.steps : words.experiments, steps().map(stepButton), () => place().id);
  return h(
    "div",
    { class: "timeline why-bar" },
    h("div", { class: "transport" }, arrow(-1), arrow(1)),
    h("div", { class: "track" }, names),
    h(
      "div",
      { class: "actions" },
      lecture && [mapButton(), button(words.lecture.leave, leaveScript)],
      iconButton("close", words.close, close),
    ),
  );
}

function stepButton(id: StepId, index: number): HTMLElement {
  const named = !place().lecture && isExperiment(id);
  const props = { type: "button", "data-step": id, onclick: () => open(id) };
  const label = named ? {} : { title: titleOf(id), "aria-label": `${index + 1}. ${titleOf(id)}` };
  return bound(h("button", { ...props, ...label }, named ? words[id].name : String(index + 1)), () => ({
    "aria-current": place().id === id ? "step" : null,
    "data-passed": place().lecture && index <= stepIndex(),
  }));
}

function mapButton(): HTMLElement {
  return region(
    h("span", { class: "other-map" }),
    () => [state.scene],
    () => {
      const other = otherMap();
      const label = other === LECTURE_MAP ? words.lecture.restore : words.lecture.ownMap;
      return other && button(label, () => load(other), { class: "button quiet", "data-key": "map" });
    },
  );
}
