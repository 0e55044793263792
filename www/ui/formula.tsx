// Formulas in TeX, set as MathML by Temml. It is large, so it loads when the first formula comes into view.

import { signal } from "@preact/signals";
import { useLayoutEffect, useRef } from "preact/hooks";
import type Temml from "temml";
import { fetched } from "../text/failure.ts";
import { markSymbols } from "./symbols.tsx";

const temml = signal<typeof Temml | null>(null);

export async function loadFormulas(): Promise<void> {
  temml.value = (await fetched(import("temml"))).default;
}

/** A stranger's formula must not fill the page, nor keep it busy. */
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

type Options = NonNullable<Parameters<typeof Temml.renderToString>[1]>;

/** What `render` makes of a formula, or null if it is not TeX. A name that TeX does not know is an upright word. */
export function withTemml<Result>(source: string, render: (tex: string, options: Options) => Result): Result | null {
  // The paper has one epsilon. In a caption, a per cent sign starts no comment.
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

/** A formula whose symbols explain themselves, when pointed at or focused. Until it is set, its source stands in. */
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
    // If it cannot be fetched, the source stays, and that can be read.
    const watcher = new IntersectionObserver((seen) => {
      if (seen.some(({ isIntersecting }) => isIntersecting)) loadFormulas().catch(() => {});
    });
    watcher.observe(holder);
    return () => watcher.disconnect();
  }, [source, isDisplayed, isLoaded]);
  return <span ref={ref} class="tex" data-unset={!isLoaded || undefined} />;
}
