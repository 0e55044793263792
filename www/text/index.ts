// The page's language, and the words that its parts share. A figure or a dialog keeps its own words in its folder.

import { signal } from "@preact/signals";
import { en, type Text } from "./en/index.ts";

export type { Text };

/** English is built in. The shared words of other languages load on demand. */
export const languages = {
  en: async (): Promise<Text> => en,
  ru: async (): Promise<Text> => (await import("./ru/index.ts")).ru,
};

export type Language = keyof typeof languages;

const current = signal<{ language: Language; text: Text }>({ language: "en", text: en });

export const language = (): Language => current.value.language;

export const isLanguage = (code: unknown): code is Language => Object.hasOwn(languages, String(code));

export async function setLanguage(language: Language): Promise<void> {
  current.value = { language, text: await languages[language]() };
}

/** Looks each word up when it is read, so that a component or an effect that reads it follows the language. */
const following = <Words extends object>(words: () => Words): Words =>
  new Proxy({} as Words, { get: (_, key) => words()[key as keyof Words] });

export const t: Text = following(() => current.value.text);

export const translated = <Words extends object>(words: Record<Language, Words>): Words =>
  following(() => words[language()]);
