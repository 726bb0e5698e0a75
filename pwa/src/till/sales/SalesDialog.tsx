import { Stack, Text } from "@mantine/core";
import { useLiveQuery } from "dexie-react-hooks";
import { useEffect, useEffectEvent, useState } from "react";
import { useStrings } from "../../language/strings";
import { sum } from "../../money/money";
import { useCounter } from "../context";
import { useToday } from "../counter/useToday";
import { Choice } from "../frame/Choice";
import { Dialog } from "../frame/Dialog";
import { Lookup } from "../frame/Lookup";
import { fullNumber, saleByNumber, salesOn } from "./findSales";
import { SaleDialog } from "./SaleDialog";
import { saleStrings } from "./strings";
import { standingOf } from "./tillSale";

const MOST_SHOWN = 60;

/** Today's sales, and any other by its number. With `number`, it goes straight to that one. */
export function SalesDialog({ number }: { number?: string }) {
  const t = useStrings(saleStrings);
  const counter = useCounter();
  const { enrolment, formats, show } = counter;
  const today = useToday();
  const [typed, setTyped] = useState(number ?? "");
  const [miss, setMiss] = useState<string>();
  const sales = useLiveQuery(() => salesOn(counter, today), [counter, today]);
  const standing = sales?.filter((sale) => sale.status === "posted" && sale.trouble !== "rejected") ?? [];

  async function find() {
    const wanted = fullNumber(typed, enrolment.prefix);
    try {
      const sale = await saleByNumber(counter, wanted);
      return sale ? show(<SaleDialog sale={sale} />) : setMiss(t("notFound", { number: wanted }));
    } catch {
      setMiss(t("notFoundOffline", { number: wanted }));
    }
  }
  const findScanned = useEffectEvent(() => number && find());
  useEffect(() => void findScanned(), []);

  return (
    <Dialog title={t("title")} wide>
      <Lookup label={t("find")} value={typed} error={miss} onChange={setTyped} onSubmit={find} />
      {sales && (
        <Text c="dimmed">
          {sales.length === 0
            ? t("none")
            : t("summary", { count: standing.length, total: formats.money(sum(standing, (sale) => sale.total)) })}
        </Text>
      )}
      <Stack gap="xs">
        {sales?.slice(0, MOST_SHOWN).map((sale) => {
          const state = standingOf(sale);
          const details = [formats.time(sale.occurredAt), sale.actorName, sale.customerName, state && t(state)];
          return (
            <Choice
              key={sale.id}
              title={sale.number}
              detail={details.filter(Boolean).join(" · ")}
              end={formats.money(sale.total)}
              onClick={() => show(<SaleDialog sale={sale} />)}
            />
          );
        })}
      </Stack>
      {sales && sales.length > MOST_SHOWN && <Text c="dimmed">{t("more")}</Text>}
    </Dialog>
  );
}
