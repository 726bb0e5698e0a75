import { TextInput, type TextInputProps } from "@mantine/core";

interface Props extends Omit<TextInputProps, "value" | "defaultValue" | "onChange"> {
  initial: string | undefined;
  /** Gets nothing while the date is empty or half typed. */
  onChange(day: string | undefined): void;
}

/** Not controlled: a date is unreadable for a moment while it is typed, and must not jump back. */
export function DateField({ initial, onChange, ...input }: Props) {
  return (
    <TextInput
      type="date"
      max="9999-12-31"
      {...input}
      defaultValue={initial}
      onChange={({ currentTarget: { value } }) => onChange(value >= "1900" ? value : undefined)}
    />
  );
}
