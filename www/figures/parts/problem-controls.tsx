// The controls of the problem itself: capacity, split delivery and the metric.

import type { MetricSpec } from "../../../pkg/portal_routes.js";
import { snapped, toScene } from "../../render/camera.ts";
import { OFFERED_METRICS, withBridgeToggled, withoutWalls } from "../../scene/metrics.ts";
import { withProblem } from "../../scene/scene.ts";
import type { Problem } from "../../solver/run.ts";
import { item } from "../../solver/run.ts";
import { t } from "../../text/index.ts";
import { Button, Choice, Field, IconButton, NumberInput, Slider, Toggle } from "../../ui/widgets.tsx";
import type { Host } from "../figure.ts";

export const changeProblem = (host: Host, change: Partial<Problem>): void => host.edit(withProblem(host.scene, change));

export const CapacityField = ({ host }: { host: Host }) => (
  <Field label={t.controls.capacity}>
    <NumberInput
      value={host.scene.problem.capacity}
      min={0}
      onChange={(capacity) => changeProblem(host, { capacity, singleRoute: false })}
    />
  </Field>
);

const EXPONENTS = [0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.9, 1];
const DEPTHS = [1, 2, 3, 4, 5, 6];

export const SplitToggle = ({ host }: { host: Host }) => (
  <Toggle
    label={t.controls.split}
    isOn={host.scene.problem.split}
    onChange={(split) => changeProblem(host, { split })}
  />
);

export function ProblemControls({ host }: { host: Host }) {
  const { metric } = host.scene.problem;
  const kinds = [...new Set([...OFFERED_METRICS, metric.kind])];
  const slider = (name: "alpha" | "depth", value: number, stops: number[]) => (
    <Slider
      label={t.controls[name]}
      stops={stops}
      value={value}
      text={t.number(value)}
      onMove={(moved) => host.preview(withProblem(host.scene, { metric: { ...metric, [name]: moved } }))}
      onRelease={() => host.commit()}
    />
  );
  return (
    <>
      <CapacityField host={host} />
      <Field label={t.controls.metric}>
        <Choice
          data-key="metric"
          options={kinds.map((kind) => [kind, t.metrics[kind].name])}
          value={metric.kind}
          onChange={(kind) => OFFERED_METRICS.includes(kind) && host.placing.changeMetric(kind)}
        />
      </Field>
      {metric.kind === "snowflake" && slider("alpha", metric.alpha, EXPONENTS)}
      {metric.kind === "sierpinski" && slider("depth", metric.depth, DEPTHS)}
      {metric.kind === "streets" && <Bridges host={host} closed={metric.closed} />}
      {metric.kind === "walls" && <Walls host={host} metric={metric} />}
    </>
  );
}

const Bridges = ({ host, closed }: { host: Host; closed: number[] }) => (
  <div class="field">
    <span>{t.controls.bridges}</span>
    <span class="actions">
      {host.shown?.run.backdrop?.bridges.map((_, index) => (
        <Button
          aria-label={t.controls.bridgeOpen(index + 1)}
          aria-pressed={!closed.includes(index)}
          onClick={() => host.edit(withBridgeToggled(host.scene, index))}
        >
          {index + 1}
        </Button>
      ))}
    </span>
  </div>
);

const WALL_COORDINATES = ["x₁", "y₁", "x₂", "y₂"];

/** Walls by their coordinates, for the keyboard. */
function Walls({ host, metric }: { host: Host; metric: Extract<MetricSpec, { kind: "walls" }> }) {
  const add = (): void => {
    const { camera } = host;
    const end = (down: number) => snapped(camera, toScene(camera, [camera.origin[0] + 60, camera.origin[1] + down]));
    host.placing.addWall(end(-100), end(100));
  };
  const rows = metric.walls.map((ends, wall) => (
    <div class="wall">
      {WALL_COORDINATES.map((name, index) => (
        <NumberInput
          value={item(ends, index)}
          aria-label={t.controls.wallCoordinate(wall + 1, name)}
          onChange={(value) => {
            const walls = metric.walls.with(wall, ends.with(index, value) as typeof ends);
            changeProblem(host, { metric: { ...metric, walls } });
          }}
        />
      ))}
      <IconButton
        icon="trash"
        label={t.controls.removeWall(wall + 1)}
        onClick={() => host.edit(withoutWalls(host.scene, (_from, _to, index) => index === wall))}
      />
    </div>
  ));
  return (
    <details>
      <summary>{t.controls.wallList}</summary>
      {rows}
      <Button icon="plus" onClick={add}>
        {t.controls.addWall}
      </Button>
    </details>
  );
}
