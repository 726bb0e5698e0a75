import { Button, Stack } from "@mantine/core";
import { UserRound } from "lucide-react";
import { useState } from "react";
import type { StaffMember } from "../../api/wire";
import { shopWords } from "../../language/shopWords";
import { useStrings } from "../../language/strings";
import { atLeast } from "../../policy/roles";
import { type Unlocked, useTill } from "../context";
import { Choice } from "../frame/Choice";
import { walkWithArrows } from "../frame/focus";
import { PinPad } from "./PinPad";
import { unlockStrings } from "./strings";

interface Props {
  people: StaffMember[];
  submit: string;
  onUnlock(person: Unlocked): unknown;
}

/** Pick a name, then give its PIN. */
export function WhoAndPin({ people, submit, onUnlock }: Props) {
  const t = useStrings(unlockStrings);
  const word = useStrings(shopWords);
  const { demoPins } = useTill().enrolment;
  const [chosenId, choose] = useState<string>();
  const chosen = people.length === 1 ? people[0] : people.find(({ id }) => id === chosenId);

  if (chosen) {
    return (
      <Stack gap="xs" onKeyDown={({ key }) => key === "Escape" && choose(undefined)}>
        <PinPad key={chosen.id} person={chosen} submit={submit} onUnlock={onUnlock} />
        {people.length > 1 && (
          <Button size="lg" fz="md" variant="subtle" onClick={() => choose(undefined)}>
            {t("someoneElse")}
          </Button>
        )}
      </Stack>
    );
  }
  return (
    <Stack gap="xs" onKeyDown={walkWithArrows}>
      {people.toSorted(cashiersFirst).map(({ id, displayName, role }, index) => {
        const pin = demoPins?.[displayName];
        const detail = pin ? `${word(role)} · ${t("demoPin", { pin })}` : word(role);
        return (
          <Choice
            key={id}
            isFirst={index === 0}
            start={<UserRound />}
            title={displayName}
            detail={detail}
            onClick={() => choose(id)}
          />
        );
      })}
    </Stack>
  );
}

function cashiersFirst(first: StaffMember, second: StaffMember): number {
  if (first.role === second.role) {
    return first.displayName.localeCompare(second.displayName);
  }
  return atLeast(first.role, second.role) ? 1 : -1;
}
