// A group of tick boxes.

import "./ticks.css";

interface TicksProps<Name extends string> {
  label: string;
  all: readonly Name[];
  names: Record<Name, string>;
  chosen: Name[];
  onChange(chosen: Name[]): void;
}

export const Ticks = <Name extends string>({ label, all, names, chosen, onChange }: TicksProps<Name>) => (
  <fieldset class="ticks">
    <legend>{label}</legend>
    {all.map((name) => (
      <label>
        <input
          type="checkbox"
          checked={chosen.includes(name)}
          onChange={() => onChange(all.filter((each) => chosen.includes(each) !== (each === name)))}
        />
        {names[name]}
      </label>
    ))}
  </fieldset>
);
