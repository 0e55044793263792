// The theme and the language: the browser's own, until the user chooses.

import { signal } from "@preact/signals";
import type { Theme } from "../render/palette.ts";
import { fetched } from "../text/failure.ts";
import type { Language } from "../text/index.ts";
import { isLanguage, setLanguage } from "../text/index.ts";
import { matching } from "../ui/signals.ts";

/** Storage is refused in some frames and private windows; a choice then lasts until the page closes. */
function stored(key: string, value?: string): string | null {
  try {
    if (value) localStorage.setItem(`portal-routes.${key}`, value);
    return localStorage.getItem(`portal-routes.${key}`);
  } catch {
    return null;
  }
}

export class Preferences {
  readonly hasReducedMotion = matching("(prefers-reduced-motion: reduce)");
  /** As in modes.css. */
  readonly isPhone = matching("(max-width: 760px)");
  readonly #isDark = matching("(prefers-color-scheme: dark)");
  readonly #chosen = signal(stored("theme"));

  get theme(): Theme {
    return (this.#chosen.value ? this.#chosen.value === "dark" : this.#isDark.value) ? "dark" : "light";
  }

  chooseTheme(theme: Theme): void {
    stored("theme", theme);
    this.#chosen.value = theme;
  }
}

export function chooseLanguage(chosen: Language): Promise<void> {
  stored("language", chosen);
  return fetched(setLanguage(chosen));
}

export function restoreLanguage(): Promise<void> {
  const wanted = [stored("language"), ...navigator.languages.map((tag) => tag.split("-")[0])];
  return fetched(setLanguage(wanted.find(isLanguage) ?? "en"));
}
