import { Alert, Stack, Text } from "@mantine/core";
import { useLiveQuery } from "dexie-react-hooks";
import { useStrings } from "../../language/strings";
import { totalsOf } from "../bill/cart";
import { useCounter } from "../context";
import { Choice } from "../frame/Choice";
import { Dialog } from "../frame/Dialog";
import { Problem } from "../frame/Form";
import { useSaving } from "../frame/useSaving";
import { cartOf, type Parked, parkedBillsOf, resume, whyNotParked } from "./parking";
import { parkedStrings } from "./strings";

export function ParkedDialog() {
  const t = useStrings(parkedStrings);
  const counter = useCounter();
  const { engine, cart, money, formats, close } = counter;
  const { save, problem } = useSaving();
  const bills = useLiveQuery(() => parkedBillsOf(engine.db), [engine]);

  async function resumeBill(parked: Parked) {
    await resume(counter, parked);
    close();
  }

  const hindrance = whyNotParked(cart.get());
  if (hindrance) {
    return (
      <Dialog title={t("title")}>
        <Alert color="yellow">{t(hindrance)}</Alert>
      </Dialog>
    );
  }
  return (
    <Dialog title={t("title")}>
      {bills?.length === 0 ? (
        <Text c="dimmed">{t("none")}</Text>
      ) : (
        cart.get().lines.length > 0 && <Text c="dimmed">{t("swap")}</Text>
      )}
      <Problem text={problem} />
      <Stack gap="xs">
        {bills?.map((parked, index) => (
          <Choice
            key={parked.id}
            isFirst={index === 0}
            title={parked.bill.label || parked.bill.lines[0]?.name || t("unnamed")}
            detail={`${formats.dateTime(parked.parkedAt)} · ${t("lines", { count: parked.bill.lines.length })}`}
            end={formats.money(totalsOf(counter, cart.priced(money, cartOf(parked.bill))).total)}
            onClick={() => save(() => resumeBill(parked))}
          />
        ))}
      </Stack>
    </Dialog>
  );
}
