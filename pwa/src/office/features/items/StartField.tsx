import { Checkbox, Stack, TextInput, type TextInputProps } from "@mantine/core";
import { addDays } from "../../../language/businessDay";
import { useStrings } from "../../../language/strings";
import { HELP_BELOW } from "../../kit/forms/fields";
import { useOffice } from "../../kit/session/context";
import { comingStrings } from "./comingStrings";

interface Props extends Pick<TextInputProps, "name" | "error"> {
  /** Such as 2027-01-01T00:00, on the branch's own clock. Without one, the change is made now. */
  value: string | undefined;
  onChange(value: string | undefined): void;
}

export function StartField({ value, onChange, ...input }: Props) {
  const t = useStrings(comingStrings);
  const { today } = useOffice();
  return (
    <Stack gap="xs">
      <Checkbox
        label={t("later")}
        checked={value !== undefined}
        onChange={({ currentTarget }) => onChange(currentTarget.checked ? `${addDays(today, 1)}T00:00` : undefined)}
      />
      {value !== undefined && (
        <TextInput
          type="datetime-local"
          label={t("startsAt")}
          description={t("startsAtHelp")}
          required
          max="9999-12-31T00:00"
          // Not controlled: a date is unreadable for a moment while it is typed, and must not jump back.
          defaultValue={value}
          onChange={({ currentTarget }) => onChange(currentTarget.value)}
          {...HELP_BELOW}
          {...input}
        />
      )}
    </Stack>
  );
}
