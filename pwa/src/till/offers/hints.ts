import type { Item } from "../../api/wire";
import type { Catalogue } from "../../catalogue/Catalogue";
import { ONE, total } from "../../offers/Coins";
import type { Goods } from "../../offers/Goods";
import { bestOf } from "../../offers/lists";
import type { Cheapest } from "../../offers/Offers";
import type { Slot, Terms } from "../../offers/Terms";
import type { Cart, CartLine } from "../bill/cart";
import type { TillOffers } from "./TillOffers";

/** `amount` is what one more of the `item` would save, or what more must be spent. */
export type Hint = { offer: string; amount: string } & ({ kind: "oneMore"; item: string } | { kind: "spendMore" });

/** Each trial prices the whole bill again. */
const MOST_TRIALS = 4;
/** "A little more" is up to a quarter of a spend offer's minimum. */
const NEARLY = 4n;

/** What the customer is about to miss. It is found by pricing the bill with that one more, so it is never idle talk. */
export function hintFor(offers: TillOffers, cart: Cart): Hint | undefined {
  const asItIs = offers.cheapest(cart);
  return oneMore(offers, cart, asItIs) ?? spendMore(offers, cart, asItIs);
}

function oneMore(offers: TillOffers, cart: Cart, asItIs: Cheapest): Hint | undefined {
  let trials = 0;
  for (const { terms, extra } of candidates(offers, cart)) {
    const withIt = offers.cheapest({ ...cart, lines: [...cart.lines, extra] });
    const gain = savedByDeals(withIt) - savedByDeals(asItIs);
    if (gain > 0n && completes(terms, asItIs, withIt)) {
      const amount = offers.branch.coins.text(gain);
      return { kind: "oneMore", offer: terms.offer.terms.name, item: extra.name ?? "", amount };
    }
    if (++trials === MOST_TRIALS) {
      break;
    }
  }
  return undefined;
}

/** Offers that may be one unit short, each with such a unit. Those of the selected line come first, then of the latest. */
function* candidates(offers: TillOffers, cart: Cart): Generator<{ terms: Terms; extra: CartLine }> {
  const isOpen = offers.openTo(cart);
  const lines = cart.lines
    .toReversed()
    .sort((first, second) => Number(second.key === cart.selected) - Number(first.key === cart.selected));
  const onBill = lines.map((line) => offers.goodsOf(line)).filter((goods) => goods.isCounted && goods.isAtListPrice);
  const bearing = new Set(onBill.flatMap((goods) => offers.branch.bearingOn(goods).all));
  for (const terms of [...bearing].filter(({ offer }) => isOpen(offer))) {
    const extras = terms.step === "deal" ? shortOfADeal(offers, terms, onBill) : shortOfAPrice(terms, onBill);
    yield* extras.map((extra) => ({ terms, extra }));
  }
}

function shortOfADeal(offers: TillOffers, terms: Terms, onBill: Goods[]): CartLine[] {
  const slots = terms.slots.map((slot) => {
    const fitting = onBill.filter((goods) => terms.takes(slot, goods));
    const units = fitting.reduce((sum, goods) => sum + goods.units, 0);
    return { slot, latest: fitting[0], short: Math.max(0, slot.count - units) };
  });
  const unfilled = slots.filter(({ short }) => short > 0);
  if (terms.unitsPerUse === 1 || unfilled.some(({ short }) => short > 1)) {
    return [];
  }
  return (unfilled.length > 0 ? unfilled.slice(0, 1) : slots).flatMap(({ slot, latest }) => {
    const extra = latest ? oneOf(latest.line) : exampleOf(offers.facts.catalogue, slot);
    // The same unit must be what every other slot lacks.
    return extra && unfilled.every((each) => terms.takes(each.slot, offers.goodsOf(extra))) ? [extra] : [];
  });
}

function shortOfAPrice(list: Terms, onBill: Goods[]): CartLine[] {
  return onBill
    .filter((goods) => list.couldTake(goods))
    .filter((goods) => {
      const lines = onBill.filter((each) => each.line.itemId === goods.line.itemId);
      const quantity = total(lines, (each) => each.quantity);
      return list.priceOf(goods, quantity + ONE) !== list.priceOf(goods, quantity);
    })
    .map((goods) => oneOf(goods.line));
}

function oneOf({
  itemId,
  name,
  listPrice,
  taxRate,
}: Pick<CartLine, "itemId" | "name" | "listPrice" | "taxRate">): CartLine {
  return { key: 0, itemId, name, quantity: "1", listPrice, unitPrice: listPrice, taxRate };
}

/** Looking through a category takes a moment in a large catalogue, so its answer is kept. */
const examples = new WeakMap<Slot, string | undefined>();

function exampleOf(catalogue: Catalogue, slot: Slot): CartLine | undefined {
  const isOnSale = (item: Item | undefined) => !!item?.price && !item.archived;
  if (!isOnSale(catalogue.get(examples.get(slot) ?? ""))) {
    const named = Array.from(slot.items, (id) => catalogue.get(id)).find(isOnSale);
    const example = named ?? [...slot.categories].flatMap((id) => catalogue.firstByName(20, id)).find(isOnSale);
    examples.set(slot, example?.id);
  }
  const item = catalogue.get(examples.get(slot) ?? "");
  return item && oneOf({ ...item, itemId: item.id, listPrice: item.price ?? "0" });
}

function completes(terms: Terms, before: Cheapest, after: Cheapest): boolean {
  const timesIn = ({ uses }: Cheapest) =>
    uses.reduce((times, use) => times + (use.offerId === terms.offer.id ? use.times : 0), 0);
  return timesIn(after) > (terms.step === "deal" ? timesIn(before) : 0);
}

function savedByDeals({ basket }: Cheapest): bigint {
  const shares = basket.rows.flatMap((row) => row.savings);
  return total(shares, ({ terms, amount }) => (terms.step === "spendOffer" ? 0n : amount));
}

function spendMore(offers: TillOffers, cart: Cart, asItIs: Cheapest): Hint | undefined {
  const { basket } = asItIs;
  const isOpen = offers.openTo(cart);
  const afterDeals = total(basket.rows, (row) => row.goods.grossIn(offers.branch.coins)) - savedByDeals(asItIs);
  const open = offers.branch.spendOffers.filter(({ offer }) => isOpen(offer));
  const reached = open.filter((terms) => terms.minimumSpend <= basket.beforeDeals);
  const near = open
    .map((terms) => ({ terms, short: terms.minimumSpend - basket.beforeDeals }))
    // A coupon says so itself.
    .filter(({ terms, short }) => short > 0n && short * NEARLY <= terms.minimumSpend && !terms.offer.terms.coupon)
    .filter(({ terms, short }) => {
      const savingOf = (each: Terms) => each.savingOn(afterDeals + short);
      return savingOf(terms) > 0n && reached.every((other) => savingOf(terms) > savingOf(other));
    });
  const nearest = bestOf(near, (one, other) => one.short < other.short);
  return (
    nearest && {
      kind: "spendMore",
      offer: nearest.terms.offer.terms.name,
      amount: offers.branch.coins.text(nearest.short),
    }
  );
}
