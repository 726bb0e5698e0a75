import { TextInput, type TextInputProps } from "@mantine/core";
import { useMergedRef } from "@mantine/hooks";
import { type Ref, use, useEffect, useRef, useState } from "react";
import { useLocale } from "../language/format";
import { defineStrings, useStrings } from "../language/strings";
import { decimalMark, parseDecimal } from "../language/typedDecimal";
import { KeypadContext } from "./Keypad";

const strings = defineStrings("decimalInput", {
  en: {
    whole: "Type a whole number.",
    fraction: "Type a number with at most {{places}} decimal places.",
    negative: "This cannot be negative.",
  },
  es: {
    whole: "Escribe un número entero.",
    fraction: "Escribe un número con {{places}} decimales como máximo.",
    negative: "No puede ser negativo.",
  },
});

interface Props extends Omit<TextInputProps, "value" | "defaultValue" | "onChange"> {
  /** In the wire's form, such as "12.5". */
  value: string | undefined;
  /** Gets nothing while the field is empty or cannot be read. An unreadable field keeps its form from submitting. */
  onChange(value: string | undefined): void;
  places: number;
  allowNegative?: boolean;
  ref?: Ref<HTMLInputElement>;
}

/** An exact decimal, typed with a comma or a point. What was typed is never rewritten under the user's hands. */
export function DecimalInput({ value, onChange, places, allowNegative = false, error, ref, ...input }: Props) {
  const t = useStrings(strings);
  const locale = useLocale();
  const [typed, setTyped] = useState<{ text: string; value?: string; problem?: string }>({ text: "" });
  const isCurrent = typed.value === (value || undefined);
  const problem = isCurrent ? typed.problem : undefined;
  const field = useRef<HTMLInputElement>(null);
  useEffect(() => field.current?.setCustomValidity(problem ?? ""), [problem]);
  const joinKeypad = use(KeypadContext);
  const isFixed = input.readOnly || input.disabled;
  useEffect(() => {
    if (field.current && !isFixed) {
      return joinKeypad?.({ input: field.current, places });
    }
  }, [joinKeypad, places, isFixed]);

  function read(text: string) {
    const parsed = parseDecimal(text, places, locale);
    if (parsed === undefined && text.trim() !== "") {
      return { text, problem: places === 0 ? t("whole") : t("fraction", { places }) };
    }
    return parsed?.startsWith("-") && !allowNegative ? { text, problem: t("negative") } : { text, value: parsed };
  }

  const systemKeyboard = allowNegative ? "text" : places === 0 ? "numeric" : "decimal";
  const isJustBegun = /^-?[.,]?$/.test(typed.text);
  return (
    <TextInput
      inputMode={joinKeypad ? "none" : systemKeyboard}
      autoComplete="off"
      onFocus={(event) => event.currentTarget.select()}
      {...input}
      ref={useMergedRef(field, ref)}
      value={isCurrent ? typed.text : (value ?? "").replace(".", decimalMark(locale))}
      error={(!isJustBegun && problem) || error}
      onChange={({ currentTarget }) => {
        const next = read(currentTarget.value);

        setTyped(next);
        onChange(next.value);
      }}
    />
  );
}
