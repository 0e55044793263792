// Buttons and form fields.

import type { ComponentChildren, ComponentProps } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { Icon, type IconName } from "./icons.tsx";

type ButtonProps = Omit<ComponentProps<"button">, "icon">;

export const Button = ({ icon, children, ...props }: ButtonProps & { icon?: IconName }) => (
  <button type="button" class="button" {...props}>
    {icon && <Icon name={icon} />}
    <span>{children}</span>
  </button>
);

export const IconButton = ({ icon, label, ...props }: ButtonProps & { icon: IconName; label: string }) => (
  <button type="button" class="icon-button" aria-label={label} title={label} data-key={icon} {...props}>
    <Icon name={icon} />
  </button>
);

export const Field = ({ label, children }: { label: string; children: ComponentChildren }) => (
  // biome-ignore lint/a11y/noLabelWithoutControl: the control is among the children
  <label class="field">
    <span>{label}</span>
    {children}
  </label>
);

interface SliderProps<T> {
  label: string;
  /** The values on offer, in order. */
  stops: T[];
  value: T;
  /** The value in words. */
  text: string;
  onMove(value: T): void;
  onRelease?(): void;
}

export function Slider<T extends number | null>({ label, stops, value, text, onMove, onRelease }: SliderProps<T>) {
  const gaps = stops.map((stop) => (stop === value ? -1 : stop === null ? Infinity : Math.abs(stop - (value ?? 0))));
  return (
    <div class="field slider">
      <span>{label}</span>
      <b>{text}</b>
      <input
        type="range"
        min={0}
        max={stops.length - 1}
        value={gaps.indexOf(Math.min(...gaps))}
        aria-label={label}
        aria-valuetext={text}
        onInput={({ currentTarget }) => onMove(stops[currentTarget.valueAsNumber] as T)}
        onChange={onRelease}
        // A slider that ends where it began sends no change event.
        onPointerUp={onRelease}
        onPointerCancel={onRelease}
      />
    </div>
  );
}

export const Toggle = ({ label, isOn, onChange }: { label: string; isOn: boolean; onChange(isOn: boolean): void }) => (
  <Field label={label}>
    <input type="checkbox" class="switch" checked={isOn} onChange={(event) => onChange(event.currentTarget.checked)} />
  </Field>
);

interface ChoiceProps<T> extends Omit<ComponentProps<"select">, "value" | "onChange" | "role"> {
  options: [value: T, text: string][];
  value: T;
  onChange(value: T): void;
}

export function Choice<T extends string>({ options, onChange, ...props }: ChoiceProps<T>) {
  return (
    <select {...props} onChange={({ currentTarget }) => onChange(currentTarget.value as T)}>
      {options.map(([value, text]) => (
        <option key={value} value={value}>
          {text}
        </option>
      ))}
    </select>
  );
}

interface NumberInputProps {
  value: number;
  onChange(value: number): void;
  min?: number;
  max?: number;
  step?: number;
  class?: string;
  "aria-label"?: string;
}

/** A typed value takes effect on Enter or on leaving the field. Until then, Escape or Ctrl Z takes it back. */
export function NumberInput({ value, onChange, ...props }: NumberInputProps) {
  const ref = useRef<HTMLInputElement>(null);
  const reset = (): void => {
    if (ref.current) ref.current.value = String(value);
  };
  useLayoutEffect(reset, [value]);
  return (
    <input
      ref={ref}
      type="number"
      required
      step="any"
      // The browser explains a value that is outside the limits.
      onChange={({ currentTarget: input }) =>
        input.reportValidity() && input.valueAsNumber !== value && onChange(input.valueAsNumber)
      }
      onBlur={({ currentTarget }) => currentTarget.checkValidity() || reset()}
      onKeyDown={(event) => {
        const isUndo = (event.ctrlKey || event.metaKey) && latinKey(event) === "z";
        if (event.currentTarget.valueAsNumber === value || !(isUndo || event.key === "Escape")) return;
        reset();
        if (isUndo) event.preventDefault();
      }}
      {...props}
    />
  );
}

/** Shortcuts stay on their keys under a Cyrillic or other layout. */
export function latinKey({ key, code }: KeyboardEvent): string {
  if (key.length > 1) return key;
  if (key <= "~") return key.toLowerCase();
  return { BracketLeft: "[", BracketRight: "]" }[code] ?? code.replace("Key", "").toLowerCase();
}

export const TableHead = ({ names }: { names: string[] }) => (
  <thead>
    <tr>
      {names.map((name) => (
        <th key={name} scope="col">
          {name}
        </th>
      ))}
    </tr>
  </thead>
);

/** A table is one stop for the Tab key; the arrows go through its rows. */
export function moveAmongRows(event: KeyboardEvent): void {
  const row = event.currentTarget as Element;
  const next = { ArrowDown: row.nextElementSibling, ArrowUp: row.previousElementSibling }[event.key];
  if (next instanceof HTMLElement) next.focus();
  if (next !== undefined) event.preventDefault();
}
