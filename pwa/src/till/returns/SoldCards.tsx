import { useEffect, useState } from "react";
import type { Schemas } from "../../api/wire";
import { DecimalInput } from "../../controls/DecimalInput";
import { useStrings } from "../../language/strings";
import { type Decimal, decimal, max, ZERO } from "../../money/money";
import { type Holding, lastKnown } from "../cards/lookUp";
import { useCounter } from "../context";
import type { TillSale } from "../sales/tillSale";
import { cardsKept } from "./asPaid";
import { returnStrings } from "./strings";

/** By the card's id. */
export type CardPicks = Record<string, string | undefined>;
type Holdings = Map<string, Holding | undefined>;

export function cardsReturnedOf(sale: TillSale, picks: CardPicks): Schemas["CardAmount"][] {
  return cardsKept(sale).flatMap(({ cardId, ending }) => {
    const amount = picks[cardId];
    return amount && decimal(amount).gt(0) ? { cardId, ending, amount } : [];
  });
}

/** The cards that a sale sold or was paid with, and the Owner's rules for them. It is ready once they have been read. */
export function useSaleCards(sale: TillSale) {
  const t = useStrings(returnStrings);
  const counter = useCounter();
  const ids = [...(sale.giftCards ?? []), ...sale.payments].flatMap(({ cardId }) => cardId ?? []).join();
  const [holdings, setHoldings] = useState<Holdings | undefined>(ids ? undefined : new Map());
  useEffect(() => {
    const read = async (id: string) => [id, await lastKnown(counter, id).catch(() => undefined)] as const;
    void (ids && Promise.all(ids.split(",").map(read)).then((pairs) => setHoldings(new Map(pairs))));
  }, [counter, ids]);

  /** Why taking these amounts off their cards needs the Owner, if it does. */
  function whyOwner(cards: { cardId: string; ending?: string; amount: Decimal }[]) {
    const spent = cards.find(({ cardId, amount }) => !holdings?.get(cardId)?.balance.gte(amount));
    if (!holdings || !spent) {
      return undefined;
    }
    const { cardId, ending = "" } = spent;
    const left = holdings.get(cardId)?.balance;
    return left
      ? t("cardSpent", { ending, left: counter.formats.money(max(left, ZERO)) })
      : t("cardUnseen", { ending });
  }

  const isOverdrawn = sale.payments.some(({ cardId = "" }) => holdings?.get(cardId)?.balance.lt(0));
  return { isReady: !!holdings, holdings, whyOwner, isOverdrawn };
}

interface Props {
  sale: TillSale;
  holdings?: Holdings;
  picks: CardPicks;
  onChange(picks: CardPicks): void;
}

/** How much comes back off each card that a sale sold. */
export function SoldCards({ sale, holdings, picks, onChange }: Props) {
  const t = useStrings(returnStrings);
  const { money, formats } = useCounter();
  return cardsKept(sale).map(({ cardId, ending = "", amount }) => {
    const left = holdings?.get(cardId)?.balance;
    const sold = formats.money(amount);
    return (
      <DecimalInput
        key={cardId}
        label={t("offCard", { ending })}
        description={left ? t("soldAndLeft", { sold, left: formats.money(left) }) : t("soldFor", { sold })}
        size="lg"
        places={money.digits}
        value={picks[cardId]}
        error={amount.lt(picks[cardId] ?? ZERO) && t("tooMany", { quantity: sold })}
        onChange={(typed) => onChange({ ...picks, [cardId]: typed })}
      />
    );
  });
}
