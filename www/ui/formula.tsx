// Formulas in TeX, set as MathML by Temml. That library is large, so it loads when the first formula comes into view.

import { signal } from "@preact/signals";
import { useLayoutEffect, useRef } from "preact/hooks";
import type Temml from "temml";
import { fetched } from "../text/failure.ts";
import { markSymbols } from "./symbols.tsx";

const temml = signal<typeof Temml | null>(null);

export async function loadFormulas(): Promise<void> {
  temml.value = (await fetched(import("temml"))).default;
}

/** A formula from an untrusted link must not fill the page or keep it busy. */
const LIMITS = { maxSize: [10, 100] as [number, number], maxExpand: 1000 };
const MOST_UNKNOWN_NAMES = 20;

/** Null until Temml has loaded, and for what is not TeX. */
export function mathOf(source: string, isDisplayed = false): Element | null {
  const loaded = temml.value;
  if (!loaded) return null;
  return withTemml(source, (tex, options) => {
    const holder = document.createElement("span");
    loaded.render(tex, holder, { ...options, displayMode: isDisplayed });
    return holder.firstElementChild;
  });
}

/** The same as text. */
export function mathMlOf(source: string): string | null {
  const loaded = temml.value;
  return loaded && withTemml(source, (tex, options) => loaded.renderToString(tex, options));
}

type Options = NonNullable<Parameters<typeof Temml.renderToString>[1]>;

/** Calls `render` on a formula, or returns null if it is not TeX. An unknown command is set as an upright word. */
function withTemml<Result>(source: string, render: (tex: string, options: Options) => Result): Result | null {
  // Both of TeX's epsilons are drawn as the paper's. In a caption, a per cent sign does not start a comment.
  const macros: Record<string, string> = { "\\epsilon": "\\varepsilon" };
  const tex = source.replace(/(?<!\\)%/g, "\\%");
  for (let names = 0; names < MOST_UNKNOWN_NAMES; names++) {
    try {
      return render(tex, { ...LIMITS, macros: { ...macros }, throwOnError: true, wrap: "none" });
    } catch (error) {
      const name = /Unsupported function name: \\([a-z]+)/i.exec(String(error))?.[1];
      if (!name) break;
      macros[`\\${name}`] = `\\operatorname{${name}}`;
    }
  }
  return null;
}

/** A formula whose symbols show a tip on hover or focus. Its source is shown until Temml has loaded. */
export function Formula({ source, isDisplayed }: { source: string; isDisplayed?: boolean }) {
  const ref = useRef<HTMLSpanElement>(null);
  const isLoaded = temml.value !== null;
  useLayoutEffect(() => {
    const holder = ref.current;
    if (!holder) return;
    const math = mathOf(source, isDisplayed);
    if (math) markSymbols(math);
    holder.replaceChildren(math ?? source);
    if (isLoaded) return;
    // If Temml cannot be fetched, the source stays on screen, and is still readable.
    const watcher = new IntersectionObserver((seen) => {
      if (seen.some(({ isIntersecting }) => isIntersecting)) loadFormulas().catch(() => {});
    });
    watcher.observe(holder);
    return () => watcher.disconnect();
  }, [source, isDisplayed, isLoaded]);
  return <span ref={ref} class="tex" data-unset={!isLoaded || undefined} />;
}
