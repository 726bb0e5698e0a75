import type { Payment, Schemas } from "../../api/wire";
import { endingOf } from "../../cards/cardKey";
import { language } from "../../language/language";
import { GIFT_CARD } from "../../money/payments";
import { pair, type Slip } from "../../receipts/slip";
import type { Books } from "../books";
import type { Till } from "../context";
import { lastKnown, lookUp } from "./lookUp";
import { pointsOf } from "./points";
import { cardStrings } from "./strings";

interface Named {
  customerId?: string;
  payments: Payment[];
  giftCards?: (Schemas["CardAmount"] & { giftCard?: string })[];
}

/** What is now left on each card that a document named, and its customer's points. */
export async function balanceRows(till: Books & Pick<Till, "formats">, named: Named): Promise<Slip> {
  const t = cardStrings.in(language.get());
  const cards = [
    ...named.payments.filter(({ way }) => way === GIFT_CARD).map((paid) => ({ ...paid, ending: paid.reference })),
    ...(named.giftCards ?? []),
  ];
  const distinct = new Map(cards.map((card) => [card.giftCard ?? card.cardId, card]));
  const rows = await Promise.all(
    [...distinct.values()].map(async ({ giftCard, cardId = "", ending = endingOf(giftCard ?? "") }) => {
      const found = await (giftCard ? lookUp(till, giftCard) : lastKnown(till, cardId));
      if (typeof found !== "object") {
        return [];
      }
      const left = pair(t("leftOn", { ending }), till.formats.amount(found.balance), "strong");
      return found.expiresOn ? [left, pair(t("lastsUntil", { day: till.formats.day(found.expiresOn) }))] : [left];
    }),
  );
  const points = await pointsOf(till, named.customerId);
  return [...rows.flat(), ...(points ? [pair(t("pointsNow"), till.formats.quantity(points.balance), "strong")] : [])];
}
