import { Alert, Button, Group, Stack } from "@mantine/core";
import { type ReactNode, type SubmitEvent, useContext, useState } from "react";
import { useStrings } from "../../../language/strings";
import { Objection, objectionTo } from "../server/problems";
import { refreshAll } from "../server/refresh";
import { words } from "../words/words";
import { CloseDialog } from "./Dialog";
import type { FormState } from "./useForm";

interface Props<Values extends object> {
  form: FormState<Values>;
  /** Whatever it throws is shown, beside its field if it names one, and what was typed stays. */
  onSubmit(values: Values): Promise<unknown>;
  submitLabel?: string;
  danger?: boolean;
  /** Another step follows in the same dialog, so it stays open. */
  continues?: boolean;
  children?: ReactNode;
}

export function Form<Values extends object>(props: Props<Values>) {
  const { form, onSubmit, submitLabel, danger, continues, children } = props;
  const t = useStrings(words);
  const close = useContext(CloseDialog);
  const [isBusy, setBusy] = useState(false);

  async function submit(event: SubmitEvent<HTMLFormElement>) {
    const element = event.currentTarget;
    event.preventDefault();
    // A dialog opened from another form is its child as far as React's events go.
    event.stopPropagation();
    setBusy(true);
    try {
      await onSubmit(form.values);
      form.setObjection(undefined);
      if (!continues) {
        close?.();
      }
      refreshAll();
    } catch (error) {
      const { message, field } = objectionTo(error);
      const control = controlFor(element, field);
      form.setObjection(new Objection(message, control?.dataset.field ?? control?.name));
      control?.focus();
    } finally {
      setBusy(false);
    }
  }

  return (
    <form onSubmit={submit}>
      <Stack>
        {children}
        {form.objection && !form.objection.field && <Alert color="red">{form.objection.message}</Alert>}
        <Group justify="flex-end" gap="sm" grow={!close}>
          {close && (
            <Button variant="default" onClick={close}>
              {t("cancel")}
            </Button>
          )}
          <Button type="submit" loading={isBusy} color={danger ? "red" : undefined}>
            {submitLabel ?? t("save")}
          </Button>
        </Group>
      </Stack>
    </form>
  );
}

/**
 * The server may name a path, such as `packs[0].size` or `branch.code`. The nearest control takes the error. One that
 * keeps its name on a hidden input marks its visible one with `data-field`.
 */
function controlFor(form: HTMLFormElement, field = ""): HTMLInputElement | undefined {
  return [field, ...field.split(/[.[\]]+/)]
    .map((name) => CSS.escape(name))
    .map(
      (name) =>
        name && form.querySelector<HTMLInputElement>(`[name="${name}"]:not([type=hidden]), [data-field="${name}"]`),
    )
    .find((control) => control instanceof HTMLElement);
}
