import { Alert, Button, Stack } from "@mantine/core";
import type { ReactNode } from "react";
import { focusFirst } from "./focus";
import { useSaving } from "./useSaving";

interface Props {
  submit: string;
  onSubmit(): unknown;
  disabled?: boolean;
  danger?: boolean;
  /** For a form with nothing to type, so that Enter still submits it. */
  focusSubmit?: boolean;
  children?: ReactNode;
}

/** Fields and one main button. Enter goes to a field that is still needed. A failure keeps what was typed. */
export function Form({ submit, onSubmit, disabled, danger, focusSubmit, children }: Props) {
  const { save, problem } = useSaving();
  return (
    <form
      onSubmit={(event) => {
        event.preventDefault();
        void save(onSubmit);
      }}
      onKeyDown={({ key, target, currentTarget }) => {
        // While the button is disabled, Enter would do nothing at all.
        if (key === "Enter" && disabled && target instanceof HTMLInputElement) {
          currentTarget.querySelector<HTMLElement>("input:invalid")?.focus();
        }
      }}
    >
      <Stack>
        {children}
        <Problem text={problem} />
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
      </Stack>
    </form>
  );
}

export function Problem({ text }: { text: string | undefined }) {
  return text && <Alert color="red">{text}</Alert>;
}
