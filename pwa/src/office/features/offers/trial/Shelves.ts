import type Big from "big.js";
import type { BillLine, Item, Schemas } from "../../../../api/wire";
import { Money } from "../../../../money/money";
import { price } from "../../../../money/pricing";
import { type BranchTaxes, taxesOnLine } from "../../../../money/taxes";
import { Goods } from "../../../../offers/Goods";

const FINE = new Money(4);

export type PricedItem = Item & { price: string };

interface Facts {
  money: Money;
  pricesIncludeTax: boolean;
  items: Item[];
  weighedUnitIds: Set<string>;
  /** Before tax, by item. An item whose cost is not known is left out. */
  costs: Map<string, string>;
  taxes: BranchTaxes;
  time: Date;
}

/** What a trial needs to know of a branch's goods. An item with no price takes no part. */
export class Shelves {
  readonly money: Money;
  readonly all: PricedItem[];
  private readonly byId: Map<string, PricedItem>;

  constructor(private readonly facts: Facts) {
    this.money = facts.money;
    this.all = facts.items.filter((item): item is PricedItem => !!item.price && !item.archived);
    this.byId = new Map(this.all.map((item) => [item.id, item]));
  }

  item(id: string): PricedItem | undefined {
    return this.byId.get(id);
  }

  named({ itemIds = [], categoryIds = [] }: Schemas["Slot"]): PricedItem[] {
    const inCategories = this.all.filter(({ categoryId = "" }) => categoryIds.includes(categoryId));
    return [...new Set([...itemIds.flatMap((id) => this.item(id) ?? []), ...inCategories])];
  }

  isWeighed({ unitId = "" }: Item): boolean {
    return this.facts.weighedUnitIds.has(unitId);
  }

  costOf({ id }: Item): string | undefined {
    return this.facts.costs.get(id);
  }

  goods(item: PricedItem, quantity: string): Goods {
    return new Goods(this.line(item, quantity, item.price), item.categoryId, this.isWeighed(item));
  }

  totalOf(lines: BillLine[]): Big {
    return price(this.money, this.facts.pricesIncludeTax, lines).total;
  }

  /** What the shop keeps of one that is sold at this price. */
  beforeTax(item: Item, unitPrice: Big): Big {
    if (!this.facts.pricesIncludeTax) {
      return unitPrice;
    }
    const { total, tax } = price(FINE, true, [this.line(item, "1", FINE.text(unitPrice))]);
    return total.minus(tax);
  }

  private line(item: Item, quantity: string, unitPrice: string): BillLine {
    const taxes = taxesOnLine(this.facts.taxes, item, this.facts.time);
    return { itemId: item.id, quantity, listPrice: unitPrice, unitPrice, taxRate: item.taxRate, taxes };
  }
}
