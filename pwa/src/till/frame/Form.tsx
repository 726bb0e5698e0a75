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

/** Fields and one main button. If saving fails, it says why and keeps what was typed. */
export function Form({ submit, onSubmit, disabled, danger, focusSubmit, children }: Props) {
  const { save, problem } = useSaving();
  return (
    <form
      onSubmit={(event) => {
        event.preventDefault();
        void save(onSubmit);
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
