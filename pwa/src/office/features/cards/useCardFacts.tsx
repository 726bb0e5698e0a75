import { useQuery } from "@tanstack/react-query";
import type { Payment, Schemas } from "../../../api/wire";
import { endingOf } from "../../../cards/cardKey";
import { useStrings } from "../../../language/strings";
import { decimal, sum } from "../../../money/money";
import { useRead } from "../../kit/data/queries";
import type { Fact } from "../../kit/frame/Facts";
import { useOffice } from "../../kit/session/context";
import { CardState } from "./CardState";
import { cardStrings } from "./strings";

/** What an operation says of cards and points. Held work has a card's key where its code was. */
interface Named {
  cardId?: string;
  giftCard?: string;
  replacement?: string;
  customerId?: string;
  giftCards?: { code?: string; ending?: string; amount: string }[];
  payments?: Payment[];
}

/** The cards that an operation names; and for one that would spend, what there is to spend. */
export function useCardFacts(
  { cardId, giftCard, replacement, customerId, giftCards, payments = [] }: Named,
  wouldSpend: boolean,
): Fact[] {
  const t = useStrings(cardStrings);
  const { api, branch, formats, can } = useOffice();
  const drawn = wouldSpend ? payments : [];
  const keys = can("take_cards") ? [...new Set(drawn.flatMap((paid) => paid.giftCard ?? []))] : [];
  const pointsTaken = sum(drawn, ({ points = 0 }) => String(points));
  const cards = useQuery({
    queryKey: [branch.id, "gift cards", keys],
    // Each ask about a card whose sale has not arrived counts as a guess, so this is not kept live.
    queryFn: () =>
      Promise.all(
        keys.map((code) => api.read<Schemas["CardBalance"]>("L/gift-cards/{code}", { code }).catch(() => null)),
      ),
  }).data;
  const points = useRead(
    "L/customers/{id}/points",
    { id: customerId ?? "", limit: 1 },
    { enabled: pointsTaken.gt(0) },
  ).data;
  const own = useRead("L/cards/{id}", { id: cardId ?? "" }, { enabled: !!cardId }).data;
  const ending = own?.ending ?? (giftCard && endingOf(giftCard));

  function standing(key: string, index: number): Fact {
    const card = cards?.[index];
    const taken = sum(drawn, (paid) => (paid.giftCard === key ? paid.amount : "0"));
    return [
      t("holds", { ending: endingOf(key) }),
      card && (
        <>
          {formats.money(card.balance)} <CardState card={card} />
          {`\n${t("ifApproved", { balance: formats.money(decimal(card.balance).minus(taken)) })}`}
        </>
      ),
    ];
  }

  const balance = points && (points.data[0]?.balance ?? "0");
  const sold = giftCards?.map((card) => `…${endingOf(card.code ?? card.ending ?? "")} ${formats.money(card.amount)}`);
  return [
    [t("card"), ending && `…${ending}`],
    [t("balance"), own && formats.money(own.balance)],
    [t("newCode"), replacement && `…${endingOf(replacement)}`],
    [t("onBill"), sold?.join("\n")],
    ...keys.map(standing),
    [
      t("hasPoints"),
      balance &&
        `${formats.quantity(balance)}\n${t("ifApproved", { balance: formats.quantity(decimal(balance).minus(pointsTaken)) })}`,
    ],
  ];
}
