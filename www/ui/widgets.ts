// Buttons and form fields. A field reads its value from the state and writes every change back.

import { bound, type Child, h, live, liveText, type Props } from "./dom.ts";
import { type Icon, icon } from "./icons.ts";

export const button = (label: string, onclick: () => unknown, props: Props = {}, name?: Icon): HTMLButtonElement =>
  h("button", { type: "button", class: "button", onclick, ...props }, name && icon(name), h("span", {}, label));

export function iconButton(name: Icon, label: string, onclick: () => unknown, props: Props = {}): HTMLButtonElement {
  return h(
    "button",
    { type: "button", class: "icon-button", "aria-label": label, title: label, "data-key": name, onclick, ...props },
    icon(name),
  );
}

export const field = (label: Child, ...control: Child[]): HTMLElement =>
  h("label", { class: "field" }, h("span", {}, label), control);

export interface Slider<T> {
  label: string;
  /** The values on offer, in order. */
  stops: T[];
  get(): T;
  show(value: T): string;
  /** Called on every move; `done` is called on release. */
  put(value: T): void;
  done(): void;
}

export function slider<T extends number | null>({ label, stops, get, show, put, done }: Slider<T>): HTMLElement {
  const gap = (stop: T) => (stop === get() ? -1 : stop === null ? Infinity : Math.abs(stop - (get() ?? 0)));
  const nearest = () => stops.map(gap).indexOf(Math.min(...stops.map(gap)));
  const input = h("input", {
    type: "range",
    min: 0,
    max: stops.length - 1,
    "aria-label": label,
    oninput: () => put(stops[input.valueAsNumber] as T),
    // A slider that ends where it began sends no change event.
    onchange: done,
    onpointerup: done,
    onpointercancel: done,
  });
  live(
    input,
    () => [get()],
    () => Object.assign(input, { value: nearest() }),
  );
  bound(input, () => ({ "aria-valuetext": show(get()) }));
  return h(
    "div",
    { class: "field slider" },
    h("span", {}, label),
    liveText(h("b"), () => show(get())),
    input,
  );
}

export function toggle(label: string, get: () => boolean, put: (value: boolean) => void): HTMLElement {
  const input = h("input", { type: "checkbox", class: "switch", onchange: () => put(input.checked) });
  return field(
    label,
    live(
      input,
      () => [get()],
      () => Object.assign(input, { checked: get() }),
    ),
  );
}

export function choice<T extends string>(
  options: [T, string][],
  get: () => T,
  put: (value: T) => void,
  props: Props = {},
) {
  const select = h(
    "select",
    { onchange: () => put(select.value as T), ...props },
    options.map(([value, text]) => h("option", { value }, text)),
  );
  return live(
    select,
    () => [get()],
    () => Object.assign(select, { value: get() }),
  );
}

/** A value outside the limits in `props` is explained by the browser and not taken. */
export function numberInput(get: () => number, put: (value: number) => void, props: Props): HTMLInputElement {
  const input = h("input", {
    type: "number",
    required: true,
    step: "any",
    onchange: () => input.reportValidity() && input.valueAsNumber !== get() && put(input.valueAsNumber),
    onblur: () => input.checkValidity() || reset(),
    ...props,
  });
  const reset = () => Object.assign(input, { value: get() });
  return live(input, () => [get()], reset);
}

export const tableHead = (...names: string[]): HTMLElement =>
  h(
    "thead",
    {},
    h(
      "tr",
      {},
      names.map((name) => h("th", { scope: "col" }, name)),
    ),
  );

/** A table is one stop for the Tab key; the arrows go through its rows. */
export function moveAmongRows(event: KeyboardEvent): void {
  const row = event.currentTarget as Element;
  const next = { ArrowDown: row.nextElementSibling, ArrowUp: row.previousElementSibling }[event.key];
  if (next instanceof HTMLElement) next.focus();
  if (next !== undefined) event.preventDefault();
}
