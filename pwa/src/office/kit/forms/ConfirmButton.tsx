import { Text, TextInput } from "@mantine/core";
import { limits } from "../../../api/limits";
import { useStrings } from "../../../language/strings";
import { Objection } from "../server/problems";
import { words } from "../words/words";
import { DialogButton, type DialogButtonProps } from "./DialogButton";
import { Form } from "./Form";
import { useForm } from "./useForm";

interface Question {
  label: string;
  /** What will happen. */
  warning: string;
  asksReason?: boolean;
  onConfirm(reason: string): Promise<unknown>;
}

/** Asks before something that is hard to undo. */
export function ConfirmButton({
  title,
  icon,
  look,
  ...question
}: Question & Pick<DialogButtonProps, "title" | "icon" | "look">) {
  return (
    <DialogButton label={question.label} title={title} icon={icon} look={look}>
      <Confirmation {...question} />
    </DialogButton>
  );
}

function Confirmation({ label, warning, asksReason, onConfirm }: Question) {
  const t = useStrings(words);
  const form = useForm({ reason: "" });

  async function confirm({ reason }: typeof form.values) {
    if (asksReason && !reason.trim()) {
      throw new Objection(t("needed"), "reason");
    }
    await onConfirm(reason.trim());
  }

  return (
    <Form form={form} onSubmit={confirm} submitLabel={label} danger>
      <Text>{warning}</Text>
      {asksReason && (
        <TextInput label={t("reason")} required maxLength={limits.noteLength} data-autofocus {...form.text("reason")} />
      )}
    </Form>
  );
}
