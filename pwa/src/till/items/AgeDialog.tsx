import { Button, Text } from "@mantine/core";
import { useStrings } from "../../language/strings";
import { useCounter } from "../context";
import { useToday } from "../counter/useToday";
import { Dialog } from "../frame/Dialog";
import { focusFirst } from "../frame/focus";
import { latestBirthDate } from "./age";
import { itemStrings } from "./strings";

interface Props {
  name: string;
  age: number;
  onPass(): void;
}

/** The focus starts on neither answer, so that the Enter which was meant for Pay decides nothing. */
export function AgeDialog({ name, age, onPass }: Props) {
  const t = useStrings(itemStrings);
  const { formats, close, notify } = useCounter();
  const born = latestBirthDate(useToday(), age);

  function pass() {
    close();
    onPass();
  }

  function refuse() {
    close();
    notify(t("leftOff", { name }));
  }

  return (
    <Dialog title={t("isOfAge", { age })} onClose={refuse}>
      <Text {...focusFirst} tabIndex={-1} ta="center" fw={600} style={{ outline: 0 }}>
        {name}
      </Text>
      <Text ta="center">
        {t("bornBy")}
        <Text span display="block" fz={34} fw={700} lh={1.2}>
          {formats.day(born)}
        </Text>
      </Text>
      <Button size="lg" onClick={pass}>
        {t("ofAge", { age })}
      </Button>
      <Button size="lg" variant="default" onClick={refuse}>
        {t("underAge")}
      </Button>
    </Dialog>
  );
}
