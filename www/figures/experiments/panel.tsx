// An experiment's part of the panel: the measured value beside the bound, and the knobs.

import type { Check } from "../../../pkg/portal_routes.js";
import { meetingConditions } from "../../scene/tables.ts";
import { endOf } from "../../scene/view.ts";
import { customerCount } from "../../solver/run.ts";
import { t } from "../../text/index.ts";
import { Formula } from "../../ui/formula.tsx";
import { prose } from "../../ui/prose.tsx";
import { Button, Field, NumberInput, Slider, Toggle } from "../../ui/widgets.tsx";
import type { Host } from "../figure.ts";
import { EpsilonSlider } from "../parts/controls.tsx";
import type { KnobRanges } from "./knobs.ts";
import { readKnobs, turnKnobs } from "./knobs.ts";
import type { Contrast, Findings, Gauge, KnobControl } from "./report.ts";
import { words } from "./words.ts";

interface VerdictProps {
  host: Host;
  formula: string;
  findings?: Findings;
  /** Why there are no findings. */
  excuse?: string;
}

export const Verdict = ({ host, formula, findings, excuse }: VerdictProps) => (
  <>
    {formula && (
      <div class="method formula">
        <Formula source={formula} />
      </div>
    )}
    <div class="finding" aria-live="polite">
      {findings?.gauges.map((gauge) =>
        "check" in gauge ? (
          <CheckedGauge host={host} {...gauge} />
        ) : (
          <div class="gauge">
            <h3>
              <span>{prose(gauge.label)}</span>
            </h3>
            <Values {...gauge} />
          </div>
        ),
      )}
      {findings ? <p>{prose(findings.text)}</p> : <p class="aside">{excuse}</p>}
    </div>
  </>
);

const Values = ({ measured, bound, names }: Omit<Contrast, "label">) => (
  <p class="values">
    <span>
      <b class="measured">{measured}</b> {names[0]}
    </span>
    <span>
      {names[1]} <b class="bound">{bound}</b>
    </span>
  </p>
);

function CheckedGauge({ host, label, check, floor = 0, format = t.number }: Gauge & { host: Host }) {
  const filled = check.measured > floor ? Math.min(1, (check.measured - floor) / (check.bound - floor)) : 0;
  return (
    <div class="gauge" data-verdict={check.verdict}>
      <h3>
        <span>{prose(label)}</span>
        <span class="badge">{words.verdicts[check.verdict]}</span>
      </h3>
      <i style={{ "--filled": filled }} />
      <Values measured={format(check.measured)} bound={format(check.bound)} names={[words.measured, words.bound]} />
      {check.unmet.length > 0 && <Unmet host={host} unmet={check.unmet} />}
    </div>
  );
}

const Unmet = ({ host, unmet }: { host: Host; unmet: Check["unmet"] }) => (
  <p class="aside">
    {prose(words.unmet(unmet.map((assumption) => words.assumptions[assumption])))}{" "}
    {(unmet.includes("epsilon") || unmet.includes("scale")) && (
      <Button class="link" onClick={() => host.edit(meetingConditions(host.scene))}>
        {words.meetConditions}
      </Button>
    )}
  </p>
);

export const Phases = ({ host, names }: { host: Host; names: string[] }) =>
  names.length > 1 && (
    // biome-ignore lint/a11y/useSemanticElements: these are buttons, not the fields of a form
    <div class="phases" role="group" aria-label={words.picture}>
      {names.map((name, phase) => (
        <Button
          aria-pressed={host.shown?.index === phase}
          onClick={() => host.playback.seek(endOf(host.view.position.figure, phase))}
        >
          {name}
        </Button>
      ))}
    </div>
  );

export function KnobControls({ host, ranges, controls }: { host: Host; ranges: KnobRanges; controls: KnobControl[] }) {
  // The view's knobs are ahead of the finding's while a measurement is under way.
  const knobs = readKnobs(host.view.settings, ranges);
  function control(own: KnobControl) {
    if (own.kind === "epsilon") return <EpsilonSlider host={host} />;
    if (own.kind === "button") return <Button onClick={() => turnKnobs(host, ranges, own.change)}>{own.label}</Button>;
    const { kind, knob, label } = own;
    const value = knobs[knob] ?? own.value;
    const put = (value: number) => turnKnobs(host, ranges, { [knob]: value });
    if (kind === "switch") return <Toggle label={label} isOn={value > 0} onChange={(isOn) => put(Number(isOn))} />;
    if (kind === "point") {
      return (
        <Field label={label}>
          <NumberInput value={value} min={0} max={customerCount(host.scene)} step={1} onChange={put} />
        </Field>
      );
    }
    const [least, most] = ranges[knob] ?? [value, value];
    const stops = own.stops ?? Array.from({ length: most - least + 1 }, (_, i) => least + i);
    return <Slider label={label} stops={stops} value={value} text={t.number(value)} onMove={put} />;
  }
  return <div class="knobs">{controls.map(control)}</div>;
}
