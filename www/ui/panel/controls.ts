// The parameters, each in the chapter where it acts.

import type { ChapterId } from "../../draw/timeline.ts";
import type { Settings } from "../../solver/run.ts";
import { side } from "../../solver/workers.ts";
import { commit, edit, preview } from "../../state/editing.ts";
import { reportFailure } from "../../state/failure.ts";
import { withSettings } from "../../state/scene.ts";
import { arriving, state } from "../../state/store.ts";
import { t } from "../../text/index.ts";
import { type Child, h, region } from "../dom.ts";
import { button, field, numberInput, slider, toggle } from "../widgets.ts";
import { problemControls } from "./problem.ts";

const settings = (): Settings => state.scene.parameters;
const change = (patch: Partial<Settings>): void => edit(withSettings(state.scene, patch));

type Numeric = Exclude<keyof Settings, "exact" | "complete" | "polish" | "seed">;

/** `otherwise` words the value null. */
function setting(key: Numeric, stops: (number | null)[], otherwise = (): string => t.controls.automatic): HTMLElement {
  return slider({
    label: t.controls[key],
    stops,
    get: () => settings()[key],
    show: (value) => (value === null ? otherwise() : t.number(value)),
    put: (value) => preview(withSettings(state.scene, { [key]: value })),
    done: commit,
  });
}

export const epsilonSlider = (): HTMLElement =>
  setting("epsilon", [0.001, 0.01, 0.02, 0.05, 0.1, 0.12, 0.2, 0.3, 0.5, 0.75, 1]);

const papers = (value: "density" | "portals") => () => t.controls.papers(state.run?.plan?.paper[value]);
const chosen = (value: "width" | "clusterings" | "segments") => () =>
  t.controls.chosen(state.run?.plan?.used[value] ?? undefined);

const rollDice = () => arriving(() => side.call("freshSeed").then((seed) => change({ seed }), reportFailure));

/** The exact mode has no limits to set. */
const unlessExact = (controls: () => Child): Child =>
  settings().exact ? h("p", { class: "aside" }, t.controls.exactHasNoLimits) : controls();

/** Each kind of table refuses the others' limits. */
const UNLIMITED = { exact: false, complete: false, segments: null, lightness: null, width: null };

const densitySlider = (): HTMLElement =>
  setting("density", [1, 1.5, 2, 2.5, 3, 4, 6, 8, 12, 16, null], papers("density"));

const boundedLimits = (): Child => [
  setting("width", [null, 1, 3, 10, 30, 100, 300, 1000, 3000, 10_000], chosen("width")),
  setting("lightness", [2, 4, 6, 8, 12, 16, null], papers("portals")),
];

const completeLimits = (): Child => [densitySlider(), setting("segments", [null, 1, 2, 3, 4], chosen("segments"))];

const CONTROLS: Record<ChapterId, () => Child> = {
  points: problemControls,
  round: epsilonSlider,
  nets: () => setting("scale", [2, 3, 4, 5, 6, 8, 12]),
  clusters: () =>
    h(
      "div",
      { class: "actions" },
      button(t.controls.newDraw, rollDice, {}, "dice"),
      field(
        t.controls.seed,
        numberInput(
          () => settings().seed,
          (seed) => change({ seed }),
          { min: 0, max: 2 ** 32 - 1, step: 1, class: "seed" },
        ),
      ),
    ),
  portals: () => unlessExact(densitySlider),
  dp: () =>
    h(
      "details",
      { open: settings().exact || settings().complete },
      h("summary", { "data-key": "limits" }, t.controls.limits),
      unlessExact(settings().complete ? completeLimits : boundedLimits),
      toggle(
        t.controls.complete,
        () => settings().complete,
        (complete) => change({ ...UNLIMITED, complete }),
      ),
      toggle(
        t.controls.exact,
        () => settings().exact,
        (exact) => change({ ...UNLIMITED, exact, density: null }),
      ),
    ),
  lift: () => null,
  derandomize: () => [
    setting("clusterings", [null, 1, 2, 4, 8, 16, 32, 64], chosen("clusterings")),
    toggle(
      t.controls.reruns,
      () => settings().reruns !== 0,
      (on) => change({ reruns: on ? null : 0 }),
    ),
  ],
  polish: () => [
    toggle(
      t.controls.polish,
      () => settings().polish,
      (polish) => change({ polish }),
    ),
    setting("effort", [0.1, 0.25, 0.5, 1, 2, 4, 8]),
  ],
  result: problemControls,
};

export function controls(): HTMLElement {
  return region(
    h("div", { class: "controls" }),
    () => [state.position.chapter, settings().exact, settings().complete],
    () => CONTROLS[state.position.chapter](),
  );
}
