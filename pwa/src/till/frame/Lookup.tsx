import { TextInput } from "@mantine/core";
import { Search } from "lucide-react";
import { focusFirstWithKeyboard } from "./focus";

interface Props {
  label: string;
  value: string;
  error?: string;
  onChange(value: string): void;
  /** Enter, once something is typed. */
  onSubmit(): unknown;
}

/** The field above a list to pick from. */
export function Lookup({ label, onChange, onSubmit, ...input }: Props) {
  return (
    <form
      onSubmit={(event) => {
        event.preventDefault();
        void (input.value.trim() && onSubmit());
      }}
    >
      <TextInput
        {...focusFirstWithKeyboard}
        {...input}
        aria-label={label}
        placeholder={label}
        size="lg"
        autoComplete="off"
        leftSection={<Search size={20} />}
        onChange={(event) => onChange(event.currentTarget.value)}
      />
    </form>
  );
}
