// This view's words, in the page's language.

import type { Language } from "../../text/index.ts";
import { en, type Words } from "./en.ts";

const languages: Record<Language, () => Promise<Words>> = {
  en: async () => en,
  ru: async () => (await import("./ru.ts")).ru,
};

export let words: Words = en;

/** `wanted` is asked again after loading, as the language may have changed meanwhile. */
export async function loadWords(wanted: () => Language): Promise<void> {
  const language = wanted();
  const loaded = await languages[language]();
  if (language === wanted()) words = loaded;
}
