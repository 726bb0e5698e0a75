import { Button, Stack, Text } from "@mantine/core";
import { useDebouncedValue } from "@mantine/hooks";
import { useLiveQuery } from "dexie-react-hooks";
import { useEffect, useEffectEvent, useState } from "react";
import { limits } from "../../api/limits";
import { addDays } from "../../language/businessDay";
import { useLocale } from "../../language/format";
import { shopWords } from "../../language/shopWords";
import { useStrings } from "../../language/strings";
import { parseDecimal } from "../../language/typedDecimal";
import { decimal, sum } from "../../money/money";
import { cardsTotal } from "../../money/payments";
import { atLeast } from "../../policy/roles";
import { useClaimedScans } from "../../scanning/useClaimedScans";
import { useCounter } from "../context";
import { useToday } from "../counter/useToday";
import { Dialog } from "../frame/Dialog";
import { Lookup } from "../frame/Lookup";
import { useScannedItem } from "../returns/picking/useScannedItem";
import { UnreceiptedDialog } from "../returns/UnreceiptedDialog";
import { DayPicker } from "./DayPicker";
import { fullNumber, saleByNumber, salesOf } from "./findSales";
import { SaleChoice } from "./SaleChoice";
import { SaleDialog } from "./SaleDialog";
import { saleMatcher } from "./saleMatcher";
import { saleStrings } from "./strings";
import type { TillSale } from "./tillSale";

const PAGE = 40;
const TYPING_PAUSE_MS = 200;

/** A day's sales, or those of any day that fit what is typed or scanned. With `number`, it goes straight to that one. */
export function SalesDialog({ number }: { number?: string }) {
  const t = useStrings(saleStrings);
  const word = useStrings(shopWords);
  const counter = useCounter();
  const { enrolment, branch, show } = counter;
  const today = useToday();
  const locale = useLocale();
  const scannedItem = useScannedItem();
  const [typed, setTyped] = useState(number ?? "");
  const [text] = useDebouncedValue(typed.trim(), TYPING_PAUSE_MS);
  const [chosenDay, chooseDay] = useState<string>();
  const [shown, setShown] = useState(PAGE);
  const [miss, setMiss] = useState<string>();

  const day = chosenDay ?? (text ? undefined : today);
  const item = text ? scannedItem(text)?.item : undefined;
  const amount = parseDecimal(text, branch.currencyDigits, locale);
  const sales = useLiveQuery(() => {
    const matches = saleMatcher({ text, amount, itemId: item?.id, number: fullNumber(text, enrolment.prefix) });
    const from = day ?? addDays(today, -limits.longestOfflineDays);
    return salesOf(counter, { from, to: day ?? today, matches: text ? matches : undefined, enough: shown });
  }, [counter, today, day, text, amount, item?.id, shown]);

  async function openByNumber(given: string) {
    const wanted = fullNumber(given, enrolment.prefix);
    try {
      const sale = await saleByNumber(counter, wanted);
      return sale ? show(<SaleDialog sale={sale} />) : setMiss(t("notFound", { number: wanted }));
    } catch {
      setMiss(t("notFoundOffline", { number: wanted }));
    }
  }

  function type(next: string) {
    setTyped(next);
    setMiss(undefined);
  }

  function enter(given: string) {
    type(given);
    if (/^(\S+-)?\d+$/.test(given.trim()) && !scannedItem(given)) {
      void openByNumber(given);
    }
  }
  useClaimedScans(enter);
  const openScanned = useEffectEvent(() => number && openByNumber(number));
  useEffect(() => void openScanned(), []);

  return (
    <Dialog title={t("title")} wide>
      <Lookup
        label={t("find")}
        value={typed}
        error={sales?.length ? undefined : miss}
        onChange={type}
        onSubmit={() => enter(typed)}
      />
      <DayPicker today={today} value={day} onChange={chooseDay} />
      <Button size="lg" fz="md" px="xs" variant="light" onClick={() => show(<UnreceiptedDialog />)}>
        {word("return.unreceipted")}
      </Button>
      {sales && (
        <Text c="dimmed" role="status">
          {text ? (
            t(sales.length > 0 ? "found" : "noMatch", { what: item?.name ?? text })
          ) : (
            <DaySummary sales={sales} />
          )}
        </Text>
      )}
      <Stack gap="xs">
        {sales?.slice(0, shown).map((sale) => (
          <SaleChoice key={sale.id} sale={sale} isToday={sale.businessDay === today} />
        ))}
      </Stack>
      {sales && sales.length > shown && (
        <Button size="lg" fz="md" variant="default" onClick={() => setShown(shown + PAGE)}>
          {t("more")}
        </Button>
      )}
    </Dialog>
  );
}

/** A total would tell a cashier what the drawer should hold before they have counted it. */
function DaySummary({ sales }: { sales: TillSale[] }) {
  const t = useStrings(saleStrings);
  const { cashier, shift, formats } = useCounter();
  if (sales.length === 0) {
    return t("none");
  }
  const standing = sales.filter((sale) => sale.status === "posted" && sale.trouble !== "rejected");
  const count = t("count", { count: standing.length });
  const isBlind = shift && !atLeast(cashier.role, "store_manager");
  return isBlind
    ? count
    : `${count}, ${formats.money(sum(standing, (sale) => decimal(sale.total).minus(cardsTotal(sale.giftCards))))}`;
}
