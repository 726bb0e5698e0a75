import type { OfferUse, Saving } from "../api/wire";
import { type Coins, compare, least, ONE, total } from "./Coins";
import type { Goods } from "./Goods";
import { addTo, at } from "./lists";
import type { Terms } from "./Terms";

/** One line of a basket. */
export class Row {
  left: bigint;
  /** What a deal sees for each of its units. */
  price: bigint;
  freeUnits: number;
  readonly savings: { terms: Terms; amount: bigint }[] = [];

  constructor(
    readonly goods: Goods,
    /** From 1, as a use names it. */
    readonly number: number,
    coins: Coins,
  ) {
    this.left = goods.grossIn(coins);
    this.price = goods.isCounted ? goods.unitPrice : this.left;
    this.freeUnits = goods.units;
  }

  save(terms: Terms, share: bigint) {
    // Prices finer than a coin can have more shared out to them than their line comes to.
    const amount = least(share, this.left);
    if (amount === 0n) {
      return;
    }
    this.left -= amount;
    const before = this.savings.find((saving) => saving.terms === terms);
    if (before) {
      before.amount += amount;
    } else {
      this.savings.push({ terms, amount });
    }
  }
}

/**
 * A bill's lines, and what offers have taken off them so far. The server holds a sale whose savings are a coin more
 * than its `Basket.java` gives for the same uses, so both pass the savings vectors. Only the server checks a use.
 */
export class Basket {
  readonly rows: Row[];
  readonly uses: OfferUse[] = [];
  /** What a spend offer's minimum is measured against, so that a deal never raises the bill. */
  beforeDeals: bigint;
  private readonly quantities = new Map<string, bigint>();

  constructor(
    private readonly coins: Coins,
    goods: Goods[],
  ) {
    this.rows = goods.map((each, index) => new Row(each, index + 1, coins));
    this.beforeDeals = this.left();
    for (const { line, quantity } of goods.filter((each) => each.takesPriceLists)) {
      this.quantities.set(line.itemId, (this.quantities.get(line.itemId) ?? 0n) + quantity);
    }
  }

  /** Price lists come first, then deals, then a spend offer. */
  take(terms: Terms, use: OfferUse) {
    this.uses.push(use);
    if (terms.step === "priceList") {
      this.takePriceList(terms, use);
    } else if (terms.step === "deal") {
      this.takeDeal(terms, use);
    } else {
      this.takeSpendOffer(terms);
    }
  }

  /** Each line's. */
  savings(): Saving[][] {
    return this.rows.map((row) =>
      row.savings.map(({ terms: { offer }, amount }) => ({
        offerId: offer.id,
        name: offer.terms.name,
        amount: this.coins.text(amount),
      })),
    );
  }

  /** What the bill comes to with the uses made so far. */
  left(): bigint {
    return total(this.rows, (row) => row.left);
  }

  priceIn(list: Terms, { goods }: Row): bigint | undefined {
    return list.priceOf(goods, this.quantities.get(goods.line.itemId) ?? 0n);
  }

  savingOfSpendOffer(terms: Terms): bigint {
    return this.beforeDeals < terms.minimumSpend ? 0n : terms.savingOn(this.left());
  }

  private takePriceList(list: Terms, use: OfferUse) {
    for (const { line } of use.units) {
      const row = at(this.rows, line - 1);
      const price = this.priceIn(list, row) ?? row.goods.unitPrice;
      const saving = row.left - this.coins.round(row.goods.quantity * price, ONE);
      row.save(list, saving);
      row.price = row.goods.isCounted ? price : row.left;
      this.beforeDeals -= saving;
    }
  }

  private takeDeal(terms: Terms, use: OfferUse) {
    const units: Row[] = [];
    const rewarded: bigint[] = [];
    for (const { line, slot, count } of use.units) {
      const row = at(this.rows, line - 1);
      for (let unit = 0; unit < count; unit++) {
        units.push(row);
        if (at(terms.slots, slot - 1).isRewarded) {
          rewarded.push(row.price);
        }
      }
    }
    const prices = units.map((row) => row.price);
    const shares = this.coins.share(terms.savingOnUnits(rewarded), prices);
    units.forEach((row, index) => {
      row.freeUnits -= use.times;
      row.save(terms, at(shares, index) * BigInt(use.times));
    });
  }

  /** It is shared among items before their lines, so that splitting a line moves no coin to another tax. */
  private takeSpendOffer(terms: Terms) {
    const byItem = new Map<string, Row[]>();
    for (const row of this.rows) {
      addTo(byItem, row.goods.line.itemId, row);
    }
    const items = [...byItem].sort(([first], [second]) => compare(first, second)).map(([, rows]) => rows);
    const worths = items.map((rows) => total(rows, (row) => row.left));
    const itemShares = this.coins.share(this.savingOfSpendOffer(terms), worths);
    items.forEach((rows, item) => {
      const lefts = rows.map((row) => row.left);
      const shares = this.coins.share(at(itemShares, item), lefts);
      rows.forEach((row, index) => {
        row.save(terms, at(shares, index));
      });
    });
  }
}
