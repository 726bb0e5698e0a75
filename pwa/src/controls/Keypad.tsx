import { Delete } from "lucide-react";
import { createContext, type FocusEvent, type ReactNode, useCallback, useState } from "react";
import { useLocale } from "../language/format";
import { defineStrings, useStrings } from "../language/strings";
import { decimalMark } from "../language/typedDecimal";
import classes from "./keypad.module.css";

const strings = defineStrings("keypad", {
  en: { keypad: "Keypad", erase: "Erase" },
  es: { keypad: "Teclado numérico", erase: "Borrar" },
});

interface NumberField {
  input: HTMLInputElement;
  places: number;
}

/** How a number field joins the keypad around it. It gets back the way to leave. */
export const KeypadContext = createContext<((field: NumberField) => () => void) | undefined>(undefined);

interface Props {
  isWanted: boolean;
  children: ReactNode;
  /** Stays in sight under the keys, however long the form above them. */
  footer?: ReactNode;
  /** Keeps the footer in sight when there are no keys, too. */
  pinsFooter?: boolean;
}

/** Gives every `DecimalInput` inside it one keypad, in place of the system's keyboard. With no such field, it adds none. */
export function WithKeypad({ isWanted, children, footer, pinsFooter }: Props) {
  const [fields, setFields] = useState<NumberField[]>([]);
  const [focused, setFocused] = useState<HTMLInputElement>();
  const [isWritingText, setWritingText] = useState(false);
  const join = useCallback((field: NumberField) => {
    setFields((before) => [...before, field]);
    return () => setFields((before) => before.filter((other) => other !== field));
  }, []);

  // Only another field moves the keypad. If a button did, it would slide from under the finger that presses it.
  function follow({ target }: FocusEvent) {
    if (isWanted && target instanceof HTMLInputElement && target.type === "text" && !target.readOnly) {
      setFocused(target);
      setWritingText(target.inputMode !== "none");
    }
  }

  const field = isWritingText ? undefined : (fields.find(({ input }) => input === focused) ?? fields[0]);
  return (
    <div className={classes.area} onFocusCapture={follow}>
      <KeypadContext value={isWanted ? join : undefined}>{children}</KeypadContext>
      {(field || footer) && (
        <div className={classes.dock} data-pinned={field || pinsFooter ? "" : undefined}>
          {field && <Keypad {...field} />}
          {footer}
        </div>
      )}
    </div>
  );
}

function Keypad({ input, places }: NumberField) {
  const t = useStrings(strings);
  const mark = decimalMark(useLocale());
  const key = (text: string) => (
    <button
      key={text}
      type="button"
      tabIndex={-1}
      aria-label={text ? undefined : t("erase")}
      // The focus stays in the field, so that fingers, a keyboard and a scanner can take turns.
      onMouseDown={(event) => event.preventDefault()}
      onClick={() => typeInto(input, text)}
    >
      {text || <Delete />}
    </button>
  );
  return (
    <fieldset className={classes.keys} aria-label={t("keypad")}>
      {[..."123456789", places > 0 ? mark : "00", "0", ""].map(key)}
    </fieldset>
  );
}

/** As a keyboard would: over the selection, or at the caret. No text erases. */
function typeInto(input: HTMLInputElement, text: string) {
  input.focus();
  const start = input.selectionStart ?? 0;
  const end = input.selectionEnd ?? 0;
  input.setRangeText(text, text || start < end ? start : Math.max(0, start - 1), end, "end");
  input.dispatchEvent(new Event("input", { bubbles: true }));
}
