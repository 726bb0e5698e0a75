import { TextInput, type TextInputProps } from "@mantine/core";
import type { Ref } from "react";
import { limits } from "../../api/limits";
import { useStrings } from "../../language/strings";
import { saleStrings } from "../sales/strings";

interface Props extends Omit<TextInputProps, "onChange"> {
  ref?: Ref<HTMLInputElement>;
  onChange(reason: string): void;
}

export function ReasonField({ onChange, ...input }: Props) {
  const t = useStrings(saleStrings);
  return (
    <TextInput
      label={t("reason")}
      size="lg"
      required
      maxLength={limits.nameLength}
      onChange={(event) => onChange(event.currentTarget.value)}
      {...input}
    />
  );
}
