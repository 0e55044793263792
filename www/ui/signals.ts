// Two ways to wait on signals outside a component.

import { effect, untracked } from "@preact/signals";

/** Calls `react` now and whenever the inputs change, but not for other signals it reads. Returns a stop function. */
export function when<const Inputs extends unknown[]>(
  inputs: () => Inputs,
  react: (inputs: Inputs) => unknown,
): () => void {
  let last: Inputs | undefined;
  return effect(() => {
    const now = inputs();
    if (last && now.every((input, i) => Object.is(input, last?.[i]))) return;
    last = now;
    untracked(() => react(now));
  });
}

export function until(condition: () => boolean): Promise<void> {
  let stop = (): void => {};
  return new Promise<void>((resolve) => {
    stop = effect(() => void (condition() && resolve()));
  }).finally(() => stop());
}
