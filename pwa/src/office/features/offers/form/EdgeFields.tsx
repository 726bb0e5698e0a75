import { SimpleGrid, TextInput, type TextInputProps } from "@mantine/core";
import { useState } from "react";
import { useStrings } from "../../../../language/strings";
import { DateField } from "../../../kit/filters/DateField";
import { useOffice } from "../../../kit/session/context";
import { type Edge, instantOf, onTheWall, type WallTime } from "../../offer-terms/wallClock";
import { formStrings } from "./strings";

interface Props extends Pick<TextInputProps, "name" | "error"> {
  edge: Edge;
  value: string | undefined;
  onChange(instant: string | undefined): void;
}

/** When an offer starts or ends: a day on the branch's calendar, and perhaps a time. */
export function EdgeFields({ edge, value, onChange, ...input }: Props) {
  const t = useStrings(formStrings);
  const { timeZone } = useOffice().branch;
  const [wall, setWall] = useState<Partial<WallTime>>(() => (value ? onTheWall(value, edge, timeZone) : {}));

  function change(changes: Partial<WallTime>) {
    const { day, time } = { ...wall, ...changes };
    setWall({ day, time });
    onChange(day && instantOf({ day, time }, edge, timeZone));
  }

  return (
    <SimpleGrid cols={2} spacing="xs">
      <DateField
        label={t(edge === "start" ? "firstDay" : "lastDay")}
        required={!!wall.time}
        initial={wall.day}
        onChange={(day) => change({ day })}
        {...input}
      />
      <TextInput
        type="time"
        label={t(edge === "start" ? "startsAt" : "endsAt")}
        defaultValue={wall.time}
        onChange={({ currentTarget }) => change({ time: currentTarget.value || undefined })}
      />
    </SimpleGrid>
  );
}
