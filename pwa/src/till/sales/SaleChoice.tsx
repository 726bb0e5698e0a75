import { Text } from "@mantine/core";
import { shopWords, wayName } from "../../language/shopWords";
import { useStrings } from "../../language/strings";
import { BY_CARD } from "../../money/payments";
import { useCounter } from "../context";
import { Choice } from "../frame/Choice";
import { SaleDialog } from "./SaleDialog";
import { standingOf } from "./standing";
import { saleStrings } from "./strings";
import type { TillSale } from "./tillSale";

const MOST_NAMED = 6;

/** One sale of a list, with enough of it to be recognised by a customer who has no receipt. */
export function SaleChoice({ sale, isToday }: { sale: TillSale; isToday: boolean }) {
  const t = useStrings(saleStrings);
  const word = useStrings(shopWords);
  const { formats, show } = useCounter();
  const standing = standingOf(sale);
  const facts = [
    (isToday ? formats.time : formats.dateTime)(sale.occurredAt),
    sale.actorName,
    sale.customerName,
    sale.exchange && word("sale.exchange"),
    standing && t(standing),
  ];
  const cards = (sale.giftCards ?? []).map(({ ending }) => wayName(word, { ...BY_CARD, reference: ending }));
  const goods = [...cards, ...sale.lines.slice(0, MOST_NAMED).map((line) => line.name)];
  return (
    <Choice
      title={sale.number}
      detail={
        <>
          {facts.filter(Boolean).join(" · ")}
          <Text span inherit display="block" truncate>
            {goods.join(", ")}
          </Text>
        </>
      }
      end={formats.money(sale.total)}
      onClick={() => show(<SaleDialog sale={sale} />)}
    />
  );
}
