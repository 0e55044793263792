// The controls of the problem itself: capacity, split delivery and the metric.

import type { MetricSpec } from "../../../pkg/portal_routes.js";
import { snapped, toScene } from "../../draw/camera.ts";
import type { Problem } from "../../solver/run.ts";
import { commit, edit, preview } from "../../state/editing.ts";
import { type MetricKind, OFFERED_METRICS, withBridgeToggled, withoutWalls } from "../../state/metrics.ts";
import { currentCamera } from "../../state/picture.ts";
import { changeMetric } from "../../state/points.ts";
import { withProblem } from "../../state/scene.ts";
import { state } from "../../state/store.ts";
import { t } from "../../text/index.ts";
import { addWall } from "../canvas/tools.ts";
import { bound, type Child, h, region } from "../dom.ts";
import { button, choice, field, iconButton, numberInput, slider, toggle } from "../widgets.ts";

const problem = (): Problem => state.scene.problem;
const change = (patch: Partial<Problem>): void => edit(withProblem(state.scene, patch));
const metricAs = <Kind extends MetricKind>(_: Kind) => problem().metric as Extract<MetricSpec, { kind: Kind }>;

export function capacityField(): HTMLElement {
  const capacity = numberInput(
    () => problem().capacity,
    (value) => change({ capacity: value, singleRoute: false }),
    { min: 0 },
  );
  return field(t.controls.capacity, capacity);
}

export function problemControls(): Child {
  const rules = (["exact", "rounded", "ceiling", "floor"] as const).map((rule): [typeof rule, string] => [
    rule,
    t.controls.rules[rule],
  ]);
  return [
    capacityField(),
    toggle(
      t.controls.split,
      () => problem().split,
      (split) => change({ split }),
    ),
    region(h("div", { class: "controls" }), () => [problem().metric.kind], metricControls),
    state.position.chapter === "points" &&
      field(
        t.controls.distances,
        choice(
          rules,
          () => problem().distances,
          (distances) => change({ distances }),
        ),
      ),
  ];
}

function metricControls(): Child {
  const { kind } = problem().metric;
  const options = [...new Set([...OFFERED_METRICS, kind])].map((each): [MetricKind, string] => [
    each,
    t.metrics[each].name,
  ]);
  return [
    field(
      t.controls.metric,
      choice(options, () => problem().metric.kind, chooseMetric, { "data-key": "metric" }),
    ),
    kind === "snowflake" && metricSlider("snowflake", "alpha", [0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.9, 1]),
    kind === "sierpinski" && metricSlider("sierpinski", "depth", [1, 2, 3, 4, 5, 6]),
    kind === "streets" && bridges(),
    kind === "walls" && walls(),
  ];
}

function chooseMetric(kind: MetricKind): void {
  if (OFFERED_METRICS.includes(kind)) changeMetric(kind);
}

function metricSlider(kind: MetricKind, key: "alpha" | "depth", stops: number[]): HTMLElement {
  return slider({
    label: t.controls[key],
    stops,
    get: () => Number(Reflect.get(problem().metric, key) ?? 0),
    show: t.number,
    put: (value) => preview(withProblem(state.scene, { metric: { ...metricAs(kind), [key]: value } })),
    done: commit,
  });
}

function bridges(): HTMLElement {
  const count = () => state.run?.backdrop?.bridges.length ?? 0;
  const bridge = (index: number) =>
    bound(
      button(String(index + 1), () => edit(withBridgeToggled(state.scene, index)), {
        "aria-label": t.controls.bridgeOpen(index + 1),
      }),
      () => ({ "aria-pressed": !metricAs("streets").closed?.includes(index) }),
    );
  const buttons = region(
    h("span", { class: "actions" }),
    () => [count()],
    () => Array.from({ length: count() }, (_, i) => bridge(i)),
  );
  return h("div", { class: "field" }, h("span", {}, t.controls.bridges), buttons);
}

/** Walls by their coordinates, for the keyboard. */
function walls(): HTMLElement {
  const all = () => metricAs("walls").walls ?? [];
  const coordinate = (wall: number, index: number) =>
    numberInput(
      () => all()[wall]?.[index] ?? 0,
      (value) =>
        change({
          metric: {
            ...metricAs("walls"),
            walls: all().map((ends, i) => (i === wall ? (ends.with(index, value) as typeof ends) : ends)),
          },
        }),
      { "aria-label": t.controls.wallCoordinate(wall + 1, ["x₁", "y₁", "x₂", "y₂"][index] ?? "") },
    );
  const row = (ends: number[], wall: number) =>
    h(
      "div",
      { class: "wall" },
      ends.map((_, index) => coordinate(wall, index)),
      iconButton("trash", t.controls.removeWall(wall + 1), () =>
        edit(withoutWalls(state.scene, (_from, _to, i) => i === wall)),
      ),
    );
  const add = (): void => {
    const camera = currentCamera();
    const end = (down: number) => snapped(camera, toScene(camera, [camera.origin[0] + 60, camera.origin[1] + down]));
    addWall(end(-100), end(100));
  };
  const rows = region(
    h("div"),
    () => [all().length],
    () => all().map(row),
  );
  return h("details", {}, h("summary", {}, t.controls.wallList), rows, button(t.controls.addWall, add, {}, "plus"));
}
