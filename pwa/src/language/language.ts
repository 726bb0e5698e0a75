import i18next from "i18next";
import { Store } from "../state/Store";

export const languageNames = { en: "English", es: "Español" } as const;
export type Language = keyof typeof languageNames;

const STORAGE_KEY = "flux-language";
const browserLocales = globalThis.navigator?.languages ?? [];

export function isLanguage(code: string | null | undefined): code is Language {
  return !!code && Object.hasOwn(languageNames, code);
}

const preferred = [globalThis.localStorage?.getItem(STORAGE_KEY), ...browserLocales.map(languageOf)];

export const language = new Store<Language>(preferred.find(isLanguage) ?? "en");

// React escapes what it shows, and `skipOnVariables` keeps braces in a name from being read as a placeholder.
void i18next.init({
  initAsync: false,
  resources: {},
  fallbackLng: "en",
  keySeparator: false,
  interpolation: { escapeValue: false, skipOnVariables: true },
});

export function setLanguage(chosen: Language) {
  if (chosen !== language.get()) {
    language.set(chosen);
    globalThis.localStorage?.setItem(STORAGE_KEY, chosen);
  }
}

/** The browser's own conventions for numbers and dates, unless the person chose another of Flux's languages. */
export function localeFor(chosen: Language): string {
  const fits = (locale: string) => languageOf(locale) === chosen || !isLanguage(languageOf(locale));
  try {
    return Intl.getCanonicalLocales(browserLocales.find(fits))[0] ?? chosen;
  } catch {
    return chosen;
  }
}

function languageOf(locale: string): string {
  return locale.split("-")[0] ?? locale;
}
