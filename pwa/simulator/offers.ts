import type { Api } from "../e2e/harness/Api";
import type { BillLine, Offer } from "../src/api/wire";
import { Money } from "../src/money/money";
import { price } from "../src/money/pricing";
import { taxesOnLine } from "../src/money/taxes";
import { isOpenTo, momentAt } from "../src/offers/conditions";
import { Goods as OfferedGoods } from "../src/offers/Goods";
import { Offers } from "../src/offers/Offers";
import type { SyncEngine } from "../src/sync/SyncEngine";
import { type Branch, DEPOSIT_CENTS } from "./Branch";
import type { Dice } from "./Dice";
import { centsOf, money } from "./Model";

const CENTS = new Money(2);

/** Several of the promoted item for a price, which is at most a third off. */
function someTerms({ promoted }: Branch, dice: Dice) {
  const count = dice.between(2, 4);
  const cents = dice.between(Math.ceil((count * promoted.cents * 2) / 3), count * promoted.cents - 1);
  return { name: `${count} for less`, slots: [{ itemIds: [promoted.id], count }], reward: { price: money(cents) } };
}

/** Starts an offer if none is running, and otherwise changes or ends one. No till is told. */
export async function meddleWithOffers(api: Api, branch: Branch, dice: Dice) {
  const path = `${branch.path}/offers`;
  const [terms, ends] = [someTerms(branch, dice), dice.chance(0.3)];
  const [running] = (await api.get<{ data: Offer[] }>(path)).data;
  await (running
    ? api.send("PATCH", `${path}/${running.id}`, ends ? { archived: true } : terms)
    : api.post(path, terms));
}

/**
 * A bill that the till's own engine prices from the till's own copy, however old that is. Its `cents` and `savedCents`
 * are worked out apart from that engine.
 */
export async function billUnderOffers({ db, clock }: SyncEngine, { promoted, bottled }: Branch, dice: Dice) {
  const [units, bottles] = [dice.between(1, 9), dice.between(1, 3)];
  const picks = [
    { goods: promoted, quantity: units },
    { goods: bottled, quantity: bottles },
  ];
  const [kept, groups] = await Promise.all([db.offers.toArray(), db.taxGroups.toArray()]);
  const now = clock.now();
  const open = kept.filter((offer) => isOpenTo(offer, { moment: momentAt(now, "UTC") }));
  const plain = picks.map(({ goods, quantity }): BillLine => {
    const taxes = taxesOnLine({ rates: [], groups }, { taxRate: "20", taxGroupId: goods.taxGroupId }, now);
    const shelf = money(goods.cents);
    return { itemId: goods.id, quantity: String(quantity), listPrice: shelf, unitPrice: shelf, taxRate: "20", taxes };
  });
  const { uses, savings } = new Offers(CENTS, open).cheapest(plain.map((line) => new OfferedGoods(line)));
  const lines = plain.map((line, index) => (savings[index]?.length ? { ...line, savings: savings[index] } : line));
  const total = CENTS.text(price(CENTS, true, lines).total);

  const paidCents = leastFor(units, promoted.cents, open);
  return {
    picks,
    cents: paidCents + bottles * (bottled.cents + DEPOSIT_CENTS),
    savedCents: units * promoted.cents - paidCents,
    body: { lines, total, offers: { uses }, payments: [{ method: "card" as const, amount: total }] },
  };
}

function leastFor(units: number, shelfCents: number, offers: Offer[]): number {
  const ways = offers.flatMap(({ terms: { slots, reward } }) => {
    const left = units - (slots?.[0]?.count ?? 1);
    return left < 0 ? [] : centsOf(reward?.price ?? "0") + leastFor(left, shelfCents, offers);
  });
  return Math.min(units * shelfCents, ...ways);
}
