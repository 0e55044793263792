// The parameters, each in the chapter where it acts.

import type { ChapterId } from "../../draw/timeline.ts";
import type { Slide } from "../../links/deck.ts";
import type { Settings } from "../../solver/run.ts";
import { side } from "../../solver/workers.ts";
import { currentSlide } from "../../state/decks.ts";
import { commit, edit, preview } from "../../state/editing.ts";
import { reportFailure } from "../../state/failure.ts";
import { currentMoment } from "../../state/picture.ts";
import { seek, stepCount } from "../../state/playback.ts";
import { withSettings } from "../../state/scene.ts";
import { arriving, state } from "../../state/store.ts";
import { t } from "../../text/index.ts";
import { putNext } from "../canvas/tools.ts";
import { type Child, h, region } from "../dom.ts";
import { button, choice, field, numberInput, slider, toggle } from "../widgets.ts";
import { capacityField, problemControls } from "./problem.ts";
import { edgeControls, tradeOff } from "./trade-off.ts";

const LISTED_CENTRES = 16;

const settings = (): Settings => state.scene.parameters;
const change = (patch: Partial<Settings>): void => edit(withSettings(state.scene, patch));

type Numeric = { [Key in keyof Settings]: Settings[Key] extends number | null ? Key : never }[keyof Settings];

/** `otherwise` words the value null. */
function setting(
  key: Exclude<Numeric, "extraPolishes">,
  stops: (number | null)[],
  otherwise = (): string => t.controls.automatic,
): HTMLElement {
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

const NOT_BY_HAND = { mu: null, order: [] };

const rollDice = () =>
  arriving(() => side.call("freshSeed").then((seed) => change({ seed, ...NOT_BY_HAND }), reportFailure));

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

const tableKind = () => (settings().exact ? "exact" : settings().complete ? "complete" : "bounded");

function tableChoice(): Child {
  const kinds = (["complete", "bounded", "exact"] as const).map((kind): [typeof kind, string] => [
    kind,
    t.controls.tables[kind].name,
  ]);
  const choose = (kind: ReturnType<typeof tableKind>) =>
    change({
      ...UNLIMITED,
      ...{ complete: { complete: true }, bounded: {}, exact: { exact: true, density: null } }[kind],
    });
  return [
    field(t.controls.tableKind, choice(kinds, tableKind, choose, { "data-key": "tables" })),
    h("p", { class: "aside" }, t.controls.tables[tableKind()].givesUp),
  ];
}

const muSlider = (): HTMLElement =>
  slider({
    label: t.controls.mu,
    stops: Array.from({ length: 100 }, (_, i) => (100 + i) / 100),
    get: () => (state.followed ? null : settings().mu) ?? state.run?.hierarchy?.mu ?? 1,
    show: t.number,
    put: (mu) => preview(withSettings(state.scene, { mu })),
    done: commit,
  });

function diceControls(): Child {
  const seed = numberInput(
    () => settings().seed,
    (seed) => change({ seed, ...NOT_BY_HAND }),
    { min: 0, max: 2 ** 32 - 1, step: 1, class: "seed" },
  );
  const centres = () => currentMoment()?.step.centres;
  const order = region(
    h("div", { class: "actions centres" }),
    () => [centres()],
    () =>
      centres()
        ?.slice(0, LISTED_CENTRES)
        .map((centre, turn) =>
          button(String(turn + 1), () => putNext(centre), {
            "aria-label": t.controls.putNext(turn + 1),
            "aria-pressed": settings().order.includes(centre),
            "data-key": `centre-${centre}`,
          }),
        ) ?? button(t.controls.byHand, () => seek({ chapter: "clusters", time: stepCount("clusters") })),
  );
  return [
    order,
    h("div", { class: "actions" }, button(t.controls.newDraw, rollDice, {}, "dice"), field(t.controls.seed, seed)),
  ];
}

export type Control = NonNullable<Slide["control"]>;

const SINGLE: Record<Control, () => Child> = {
  epsilon: epsilonSlider,
  scale: () => setting("scale", [2, 3, 4, 5, 6, 8, 12]),
  mu: muSlider,
  density: () => [unlessExact(densitySlider), tradeOff()],
  tables: tableChoice,
  capacity: capacityField,
  experiment: () => state.takeover?.controls?.(),
};

/** The one control of a chapter that stays in view on a phone and in an embedded page. */
export const LEADING: Partial<Record<ChapterId, Control>> = {
  round: "epsilon",
  nets: "scale",
  clusters: "mu",
  portals: "density",
};

export const usualControl = (): Control | null =>
  state.takeover ? "experiment" : (LEADING[state.position.chapter] ?? null);

const CONTROLS: Record<ChapterId, () => Child> = {
  points: problemControls,
  round: () => null,
  nets: () => null,
  clusters: diceControls,
  portals: edgeControls,
  dp: () => [
    tableChoice(),
    !settings().exact &&
      h(
        "details",
        {},
        h("summary", { "data-key": "limits" }, t.controls.limits),
        (settings().complete ? completeLimits : boundedLimits)(),
      ),
  ],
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

export function leadingControl(): HTMLElement {
  const name = () => {
    const slide = currentSlide();
    if (slide) return slide.control;
    return usualControl() ?? (state.embed ? (state.position.chapter === "dp" ? "tables" : "capacity") : null);
  };
  return region(
    h("div", { class: "controls leading" }),
    () => [name(), tableKind()],
    () => {
      const chosen = name();
      return chosen && SINGLE[chosen]();
    },
  );
}

export const controls = (): HTMLElement =>
  region(
    h("div", { class: "controls" }),
    () => [state.position.chapter, tableKind()],
    () => CONTROLS[state.position.chapter](),
  );
