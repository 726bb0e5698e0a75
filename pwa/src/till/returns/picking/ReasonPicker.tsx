import { Button, Input, TextInput } from "@mantine/core";
import { useState } from "react";
import { flushSync } from "react-dom";
import { limits } from "../../../api/limits";
import { useStrings } from "../../../language/strings";
import { focusFirst } from "../../frame/focus";
import { returnStrings } from "../strings";
import classes from "./picking.module.css";

interface Props {
  reasons: string[];
  value: string;
  isFirst?: boolean;
  onChange(reason: string): void;
  /** A reason of the list has been tapped. */
  onPick?(reason: string): void;
}

/** A reason is picked from a list before it is typed. A pick leaves the focus on the form's button, for Enter. */
export function ReasonPicker({ reasons, value, isFirst, onChange, onPick }: Props) {
  const t = useStrings(returnStrings);
  const [isTyping, setTyping] = useState(value !== "" && !reasons.includes(value));

  function pick(reason: string, form: HTMLFormElement | null) {
    flushSync(() => {
      setTyping(false);
      onChange(reason);
    });
    form?.querySelector<HTMLElement>("[type=submit]")?.focus();
    onPick?.(reason);
  }

  function type() {
    setTyping(true);
    onChange("");
  }

  const option = (isChosen: boolean) => ({
    h: 48,
    px: 6,
    variant: isChosen ? "filled" : "default",
    "aria-pressed": isChosen,
    classNames: { label: classes.reason },
  });
  return (
    <>
      <Input.Wrapper label={t("reason")} labelElement="div" size="md">
        <fieldset className={classes.reasons} aria-label={t("reason")}>
          {reasons.map((reason, index) => (
            <Button
              key={reason}
              {...(isFirst && index === 0 && focusFirst)}
              {...option(!isTyping && reason === value)}
              onClick={(event) => pick(reason, event.currentTarget.form)}
            >
              {reason}
            </Button>
          ))}
          <Button {...option(isTyping)} onClick={type}>
            {t("anotherReason")}
          </Button>
        </fieldset>
      </Input.Wrapper>
      {isTyping && (
        <TextInput
          aria-label={t("anotherReason")}
          size="lg"
          required
          autoFocus
          maxLength={limits.nameLength}
          value={value}
          onChange={(event) => onChange(event.currentTarget.value)}
        />
      )}
    </>
  );
}

/** Why goods come back. Some reasons mean that they cannot be sold again, unless the cashier says otherwise. */
export function useReturnReasons() {
  const t = useStrings(returnStrings);
  const spoiling = [t("faulty"), t("pastItsDate")];
  return {
    reasons: [t("unwanted"), t("wrongKind"), t("mistake"), ...spoiling],
    spoils: (reason: string) => spoiling.includes(reason),
  };
}
