// Every word that the page shows. English is built in; other languages load on demand.

import { en, type Text } from "./en/index.ts";

export type { Text };

export const languages = {
  en: async (): Promise<Text> => en,
  ru: async (): Promise<Text> => (await import("./ru/index.ts")).ru,
};

export type Language = keyof typeof languages;

/** The current language's text. Read it when drawing: it changes with the language. */
export let t: Text = en;

export const isLanguage = (code: unknown): code is Language => Object.hasOwn(languages, String(code));

export async function loadLanguage(language: Language): Promise<void> {
  t = await languages[language]();
}
