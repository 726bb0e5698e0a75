import { Button, SimpleGrid, Stack, TextInput } from "@mantine/core";
import { ArrowRight, Delete } from "lucide-react";
import { type MouseEvent, useState } from "react";
import type { StaffMember } from "../../api/wire";
import { useStrings } from "../../language/strings";
import { useScanner } from "../../scanning/useScanner";
import { type Unlocked, useTill } from "../context";
import { focusFirst } from "../frame/focus";
import { useSaving } from "../frame/useSaving";
import { unlockStrings } from "./strings";
import { tryPin } from "./tryPin";

const SHORTEST_PIN = 6;
const LONGEST_PIN = 12;

interface Props {
  person: StaffMember;
  submit: string;
  onUnlock(person: Unlocked): unknown;
}

export function PinPad({ person, submit, onUnlock }: Props) {
  const t = useStrings(unlockStrings);
  const { engine, enrolment } = useTill();
  const { save, problem } = useSaving();
  const [pin, setPin] = useState("");
  const [refusal, setRefusal] = useState<string>();
  const demoPin = enrolment.demoPins?.[person.displayName];

  function refuseScan() {
    setPin("");
    setRefusal(t("scanned"));
  }
  useScanner(refuseScan, (code) => /\D/.test(code) || !!engine.items.state.get().catalogue.findByCode(code), {
    inSecrets: true,
  });

  async function check(given: string) {
    // A scanner too slow to be told from a person still gives itself away by its length.
    if (given.length > LONGEST_PIN) {
      return refuseScan();
    }
    if (given.length < SHORTEST_PIN) {
      return setRefusal(t("tooShort"));
    }
    setPin("");
    setRefusal(undefined);
    const answer = await tryPin(engine, person, given);
    if ("unlocked" in answer) {
      return onUnlock(answer.unlocked);
    }
    setRefusal(answer.refused === "wrong" ? t("wrong") : t("throttled", answer));
  }

  // The keys leave the focus in the field, so that fingers and a keyboard can take turns.
  const key = {
    size: "xl",
    h: "clamp(48px, 13vw, 60px)",
    px: 0,
    tabIndex: -1,
    onMouseDown: (event: MouseEvent) => event.preventDefault(),
  };
  const digit = (value: string) => (
    <Button key={value} {...key} variant="default" fz={24} fw={500} onClick={() => setPin(pin + value)}>
      {value}
    </Button>
  );
  return (
    <form
      onSubmit={(event) => {
        event.preventDefault();
        void save(() => check(pin));
      }}
    >
      <Stack gap="sm">
        <TextInput
          {...focusFirst}
          label={t("pinOf", { name: person.displayName })}
          type="password"
          inputMode="none"
          autoComplete="one-time-code"
          size="lg"
          styles={{ input: { textAlign: "center", letterSpacing: "0.4em" } }}
          value={pin}
          error={problem ?? refusal}
          errorProps={{ role: "alert" }}
          onChange={(event) => setPin(event.currentTarget.value.replace(/\D/g, ""))}
        />
        <SimpleGrid cols={3} spacing={6}>
          {[..."123456789"].map(digit)}
          <Button {...key} variant="default" aria-label={t("erase")} onClick={() => setPin(pin.slice(0, -1))}>
            <Delete />
          </Button>
          {digit("0")}
          <Button {...key} type="submit" aria-label={submit}>
            <ArrowRight />
          </Button>
        </SimpleGrid>
        {demoPin && (
          <Button size="lg" fz="md" px="xs" variant="light" onClick={() => save(() => check(demoPin))}>
            {t("useDemoPin", { pin: demoPin })}
          </Button>
        )}
      </Stack>
    </form>
  );
}
