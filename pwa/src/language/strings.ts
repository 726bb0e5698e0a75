import i18next from "i18next";
import { useMemo } from "react";
import { useStore } from "../state/useStore";
import { type Language, language } from "./language";

type Texts = Record<string, string>;
type Singular<Key> = Key extends `${infer Base}_${"one" | "other"}` ? Base : Key;
type KeyOf<English> = Singular<keyof English & string>;
type Placeholders<Text> = Text extends `${string}{{${infer Name}}}${infer Rest}` ? Name | Placeholders<Rest> : never;
type NamesIn<English, Key extends string> =
  | Placeholders<English[(Key | `${Key}_other`) & keyof English]>
  | (`${Key}_other` extends keyof English ? "count" : never);
type Values<Names extends string> = [Names] extends [never] ? [] : [values: Record<Names, string | number>];

export type Translate<English> = <Key extends KeyOf<English>>(
  key: Key,
  ...values: Values<NamesIn<English, Key>>
) => string;

export interface Strings<English> {
  in(language: Language): Translate<English>;
}

/**
 * One feature's words, which load with its code. A key that a language lacks, an unknown key and a missing
 * `{{placeholder}}` value all fail the type check. Plurals are `key_one` and `key_other`, chosen by `count`.
 */
export function defineStrings<const English extends Texts>(
  namespace: string,
  texts: { en: English } & Record<Exclude<Language, "en">, Record<keyof NoInfer<English>, string>>,
): Strings<English> {
  for (const [code, bundle] of Object.entries(texts)) {
    i18next.addResourceBundle(code, namespace, bundle);
  }
  // A scan draws a dozen of these, and i18next takes its time over each.
  const fixed = new Map<string, string>();
  return {
    in:
      (lng) =>
      (key, ...[values]) => {
        if (!values) {
          const text = fixed.get(`${lng} ${key}`) ?? i18next.t(key as string, { lng, ns: namespace });
          fixed.set(`${lng} ${key}`, text);
          return text;
        }
        const replace: Record<string, string | number> = values;
        const count = typeof replace.count === "number" ? replace.count : undefined;
        return i18next.t(key as string, { lng, ns: namespace, count, replace });
      },
  };
}

export function useStrings<English>(strings: Strings<English>): Translate<English> {
  const chosen = useStore(language);
  return useMemo(() => strings.in(chosen), [strings, chosen]);
}
