// Signals outside a component: two ways to wait on them, and one that follows a media query.

import type { ReadonlySignal } from "@preact/signals";
import { effect, signal, untracked } from "@preact/signals";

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

export function matching(query: string): ReadonlySignal<boolean> {
  const media = matchMedia(query);
  const matches = signal(media.matches);
  media.addEventListener("change", () => {
    matches.value = media.matches;
  });
  return matches;
}
