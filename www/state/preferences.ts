// The theme and the language: the browser's own, until the viewer chooses.

import type { Theme } from "../draw/palette.ts";
import { isLanguage, type Language, loadLanguage } from "../text/index.ts";
import { reportFailure } from "./failure.ts";
import { set } from "./store.ts";

export const reducedMotion = matchMedia("(prefers-reduced-motion: reduce)");

/** Storage is refused in some frames and private windows; a choice then lasts until the page closes. */
function stored(key: string, value?: string): string | null {
  try {
    if (value) localStorage.setItem(`portal-routes.${key}`, value);
    return localStorage.getItem(`portal-routes.${key}`);
  } catch {
    return null;
  }
}

export function chooseTheme(theme: Theme): void {
  stored("theme", theme);
  set({ theme });
}

export function chooseLanguage(language: Language): Promise<void> {
  stored("language", language);
  return useLanguage(language);
}

const useLanguage = (language: Language): Promise<void> =>
  loadLanguage(language).then(() => set({ language }), reportFailure);

export function restorePreferences(): Promise<void> {
  const dark = matchMedia("(prefers-color-scheme: dark)");
  const follow = () =>
    set({ theme: (stored("theme") ?? (dark.matches ? "dark" : "light")) === "dark" ? "dark" : "light" });
  dark.addEventListener("change", follow);
  follow();
  const wanted = [stored("language"), ...navigator.languages.map((tag) => tag.split("-")[0])];
  return useLanguage(wanted.find(isLanguage) ?? "en");
}
