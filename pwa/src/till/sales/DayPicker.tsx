import { Button, Group, TextInput } from "@mantine/core";
import { limits } from "../../api/limits";
import { addDays } from "../../language/businessDay";
import { useStrings } from "../../language/strings";
import { saleStrings } from "./strings";

interface Props {
  today: string;
  /** None stands for every day that the till has. */
  value?: string;
  onChange(day: string | undefined): void;
}

export function DayPicker({ today, value, onChange }: Props) {
  const t = useStrings(saleStrings);
  const choice = (label: string, day: string) => (
    <Button
      h={48}
      px="sm"
      flex="1 0 auto"
      variant={day === value ? "filled" : "default"}
      aria-pressed={day === value}
      onClick={() => onChange(day === value ? undefined : day)}
    >
      {label}
    </Button>
  );
  return (
    <Group gap="xs">
      {choice(t("today"), today)}
      {choice(t("yesterday"), addDays(today, -1))}
      <TextInput
        type="date"
        aria-label={t("day")}
        size="md"
        flex="1 0 150px"
        styles={{ input: { height: 48 } }}
        min={addDays(today, -limits.longestOfflineDays)}
        max={today}
        value={value ?? ""}
        onChange={(event) => onChange(event.currentTarget.value || undefined)}
      />
    </Group>
  );
}
