import { Alert, Button } from "@mantine/core";
import { type ReactNode, useRef, useState } from "react";
import { WithKeypad } from "../../controls/Keypad";
import { focusFirst, hasKeyboard } from "./focus";
import classes from "./frame.module.css";
import { Question } from "./Question";
import { useSaving } from "./useSaving";

interface Props {
  submit: string;
  onSubmit(): unknown;
  disabled?: boolean;
  danger?: boolean;
  /** For a form with nothing to type, so that Enter still submits it. */
  focusSubmit?: boolean;
  /** Must be answered before the form is submitted. See `questions.ts`. */
  question?: string;
  /** A second button. The two then stay in sight, however long the form. */
  beside?: ReactNode;
  children?: ReactNode;
}

/** Fields and one main button. Enter goes to a field that is still needed. A failure keeps what was typed. */
export function Form({ submit, onSubmit, disabled, danger, focusSubmit, question, beside, children }: Props) {
  const { save, problem } = useSaving();
  const [asked, setAsked] = useState<string>();
  const lastField = useRef<HTMLElement>(undefined);

  function retype() {
    setAsked(undefined);
    lastField.current?.focus();
  }

  const footer = (
    <>
      <Problem text={problem} />
      {question && question === asked && !disabled ? (
        <Question text={question} onYes={() => save(onSubmit)} onNo={retype} />
      ) : (
        <div className={classes.buttons}>
          <Button
            type="submit"
            size="lg"
            px="xs"
            color={danger ? "red" : undefined}
            disabled={disabled}
            {...(focusSubmit && focusFirst)}
          >
            {submit}
          </Button>
          {beside}
        </div>
      )}
    </>
  );
  return (
    <form
      onSubmit={(event) => {
        event.preventDefault();
        setAsked(question);
        if (!question) {
          void save(onSubmit);
        }
      }}
      onFocus={({ target }) => {
        if (target instanceof HTMLInputElement) {
          lastField.current = target;
        }
      }}
      onKeyDown={({ key, target, currentTarget }) => {
        // While the button is disabled, Enter would do nothing at all.
        if (key === "Enter" && disabled && target instanceof HTMLInputElement) {
          currentTarget.querySelector<HTMLElement>("input:invalid")?.focus();
        }
      }}
    >
      <WithKeypad isWanted={!hasKeyboard} footer={footer} pinsFooter={!!beside}>
        {children}
      </WithKeypad>
    </form>
  );
}

export function Problem({ text }: { text: string | undefined }) {
  return text && <Alert color="red">{text}</Alert>;
}
