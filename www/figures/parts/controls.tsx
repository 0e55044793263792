// The controls of the solver's parameters that several figures, and slides, show.

import type { ComponentChildren } from "preact";
import { withSettings } from "../../scene/scene.ts";
import { TABLE_KINDS, tableKindOf, withTables } from "../../scene/tables.ts";
import type { Control } from "../../scene/view.ts";
import type { Settings } from "../../solver/run.ts";
import { t } from "../../text/index.ts";
import { Choice, Field, Slider } from "../../ui/widgets.tsx";
import type { Host } from "../figure.ts";
import { PicturePart } from "./panel.tsx";
import { CapacityField } from "./problem-controls.tsx";

type Numeric = { [Key in keyof Settings]: Settings[Key] extends number | null ? Key : never }[keyof Settings];

interface SettingProps {
  host: Host;
  name: Numeric;
  label: string;
  stops: (number | null)[];
  /** The words to show when the value is null. */
  otherwise?: string;
}

export function SettingSlider({ host, name, label, stops, otherwise = "" }: SettingProps) {
  const value = host.scene.parameters[name];
  return (
    <Slider
      label={label}
      stops={stops}
      value={value}
      text={value === null ? otherwise : t.number(value)}
      onMove={(value) => host.preview(withSettings(host.scene, { [name]: value }))}
      onRelease={() => host.commit()}
    />
  );
}

export const changeSettings = (host: Host, change: Partial<Settings>): void =>
  host.edit(withSettings(host.scene, change));

const EPSILONS = [0.001, 0.01, 0.02, 0.05, 0.1, 0.12, 0.2, 0.3, 0.5, 0.75, 1];
const SCALES = [2, 3, 4, 5, 6, 8, 12];
const DENSITIES = [1, 1.5, 2, 2.5, 3, 4, 6, 8, 12, 16, null];
const STRETCHES = Array.from({ length: 100 }, (_, i) => (100 + i) / 100);

export function EpsilonSlider({ host }: { host: Host }) {
  const { density } = host.scene.parameters;
  const papers = host.shown?.run.plan?.paper.density;
  return (
    <>
      <SettingSlider host={host} name="epsilon" label={t.controls.epsilon} stops={EPSILONS} />
      <p class="aside">
        {density !== null ? t.controls.densityByHand(density) : papers && t.controls.densityByEpsilon(papers)}
      </p>
    </>
  );
}

export function DensitySlider({ host }: { host: Host }) {
  if (host.scene.parameters.exact) return <p class="aside">{t.controls.exactHasNoLimits}</p>;
  const otherwise = t.controls.papers(host.shown?.run.plan?.paper.density);
  return (
    <SettingSlider host={host} name="density" label={t.controls.density} stops={DENSITIES} otherwise={otherwise} />
  );
}

function MuSlider({ host }: { host: Host }) {
  // Only the first clustering takes a μ that was set by hand.
  const mu = (host.view.followed ? null : host.scene.parameters.mu) ?? host.shown?.run.hierarchy?.mu ?? 1;
  return (
    <Slider
      label={t.controls.mu}
      stops={STRETCHES}
      value={mu}
      text={t.number(mu)}
      onMove={(mu) => host.preview(withSettings(host.scene, { mu }))}
      onRelease={() => host.commit()}
    />
  );
}

export function TableChoice({ host }: { host: Host }) {
  const kind = tableKindOf(host.scene.parameters);
  return (
    <>
      <Field label={t.controls.tableKind}>
        <Choice
          options={TABLE_KINDS.map((each) => [each, t.controls.tables[each].name])}
          value={kind}
          onChange={(chosen) => host.edit(...withTables(host.scene, host.view.limits, chosen))}
        />
      </Field>
      <p class="aside">{t.controls.tables[kind].givesUp}</p>
    </>
  );
}

const BY_NAME: Record<Control, (props: { host: Host }) => ComponentChildren> = {
  epsilon: EpsilonSlider,
  scale: ({ host }) => <SettingSlider host={host} name="scale" label={t.controls.scale} stops={SCALES} />,
  mu: MuSlider,
  density: DensitySlider,
  tables: TableChoice,
  capacity: CapacityField,
  experiment: ({ host }) => <PicturePart host={host} part="controls" />,
};

/** The one control beside a picture, with the numbers that show its effect. */
export function LeadingControl({ host, name }: { host: Host; name: Control | null | undefined }) {
  const Named = name && BY_NAME[name];
  return (
    <div class="controls leading">
      {Named && <Named host={host} />}
      {name && name === host.shown?.figure.control && <PicturePart host={host} part="readout" />}
    </div>
  );
}
