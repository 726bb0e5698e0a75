import { TextInput } from "@mantine/core";
import { limits } from "../../api/limits";
import { useStrings } from "../../language/strings";
import { focusFirst } from "../frame/focus";
import { billStrings } from "./strings";

interface Props {
  value: string;
  isFirst?: boolean;
  onChange(value: string): void;
}

export function NoteField({ value, isFirst, onChange }: Props) {
  const t = useStrings(billStrings);
  return (
    <TextInput
      {...(isFirst && focusFirst)}
      label={t("note")}
      placeholder={t("noteHint")}
      size="lg"
      autoComplete="off"
      maxLength={limits.nameLength}
      value={value}
      onChange={(event) => onChange(event.currentTarget.value)}
    />
  );
}
