// An experiment's knobs. They outlive each finding, so that a slider is not replaced under the pointer.

import { state } from "../state/store.ts";
import { t } from "../text/index.ts";
import { bound, h, region } from "../ui/dom.ts";
import { epsilonSlider } from "../ui/panel/controls.ts";
import { button, field, numberInput, slider, toggle } from "../ui/widgets.ts";
import type { Control, Report } from "./experiment.ts";
import { phase, phaseNames } from "./moving.ts";
import { KNOBS, place, turn } from "./place.ts";
import { words } from "./text/index.ts";

export function controls(report: () => Report | null): HTMLElement {
  const all = () => report()?.controls ?? [];
  return region(
    h("div", { class: "knobs" }),
    () => [all().length, state.scene.problem.points.length],
    () => all().map((first, index) => control(first, () => all()[index] ?? first)),
  );
}

/** `latest` is the same control in the newest report. */
function control(first: Control, latest: () => Control): HTMLElement {
  if (first.kind === "epsilon") return epsilonSlider();
  if (first.kind === "button") {
    return button(first.label, () => turn((latest() as typeof first).change));
  }
  const { kind, knob, label } = first;
  const get = () => place().knobs[knob] ?? (latest() as typeof first).value;
  const put = (value: number) => turn({ [knob]: value });
  if (kind === "switch") {
    return toggle(
      label,
      () => get() > 0,
      (on) => put(Number(on)),
    );
  }
  if (kind === "point") {
    return field(label, numberInput(get, put, { min: 0, max: state.scene.problem.points.length - 1, step: 1 }));
  }
  const [least, most] = KNOBS[knob];
  const stops = Array.from({ length: most - least + 1 }, (_, i) => least + i);
  return slider({ label, stops, get, put, show: t.number, done() {} });
}

export function phasePicker(): HTMLElement {
  const pick = (name: string, index: number) =>
    bound(
      button(name, () => turn({ phase: index || undefined }), { "data-key": `phase-${index}` }),
      () => ({ "aria-pressed": phase() === index }),
    );
  return region(
    h("div", { class: "phases off-slide", role: "group", "aria-label": words.picture }),
    phaseNames,
    () => phaseNames().length > 1 && phaseNames().map(pick),
  );
}
