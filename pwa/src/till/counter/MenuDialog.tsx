import { Kbd, SegmentedControl, SimpleGrid } from "@mantine/core";
import {
  CirclePause,
  Gift,
  Inbox,
  Keyboard,
  LayoutDashboard,
  LockKeyhole,
  MonitorSmartphone,
  Printer,
  ReceiptText,
  UsersRound,
  Wallet,
} from "lucide-react";
import { type Language, language, languageNames, setLanguage } from "../../language/language";
import { useStrings } from "../../language/strings";
import { useStore } from "../../state/useStore";
import { useCounter } from "../context";
import { Choice } from "../frame/Choice";
import { Dialog } from "../frame/Dialog";
import { hasKeyboard } from "../frame/focus";
import { languageNoteOf } from "../unlock/languageNote";
import { type Commands, keysOf } from "./commands";
import { counterStrings } from "./strings";

const ENTRIES = [
  ["sales", ReceiptText],
  ["parked", CirclePause],
  ["customer", UsersRound],
  ["giftCard", Gift],
  ["shift", Wallet],
  ["drawer", Inbox],
  ["printer", Printer],
  ["display", MonitorSmartphone],
  ["keys", Keyboard],
  ["lock", LockKeyhole],
] as const;

export function MenuDialog({ commands }: { commands: Commands }) {
  const t = useStrings(counterStrings);
  const { engine, cashier } = useCounter();
  const spoken = useStore(language);

  async function speak(chosen: Language) {
    setLanguage(chosen);
    await languageNoteOf(cashier).write(engine.db, chosen);
  }

  return (
    <Dialog title={cashier.displayName} wide>
      <SimpleGrid cols={{ base: 1, sm: 2 }} spacing="xs">
        {ENTRIES.map(([name, Icon], index) => (
          <Choice
            key={name}
            isFirst={index === 0}
            start={<Icon size={20} />}
            title={t(name)}
            end={hasKeyboard && <Kbd>{keysOf(commands[name])}</Kbd>}
            onClick={commands[name].run}
          />
        ))}
        <Choice
          start={<LayoutDashboard size={20} />}
          title={t("backOffice")}
          onClick={() => window.location.assign("/office")}
        />
      </SimpleGrid>
      <SegmentedControl
        aria-label={t("language")}
        size="lg"
        value={spoken}
        data={Object.entries(languageNames).map(([value, label]) => ({ value: value as Language, label }))}
        onChange={speak}
      />
    </Dialog>
  );
}
