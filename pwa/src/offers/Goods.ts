import type { BillLine } from "../api/wire";
import { type Coins, compare, ONE, whole } from "./Coins";

const MOST_COUNTED = 100_000n * ONE;

/** A line of a bill as offers see it. `weighed` says that its item's unit comes in fractions. */
export class Goods {
  readonly quantity: bigint;
  readonly unitPrice: bigint;
  /** A typed price is the price: no price list or deal lowers it further. */
  readonly isAtListPrice: boolean;
  /** A pack and a label have prices of their own. */
  readonly takesPriceLists: boolean;
  /** Whether it is so many pieces, each of which a deal can take by itself. */
  readonly isCounted: boolean;
  readonly units: number;

  constructor(
    readonly line: BillLine,
    readonly categoryId?: string,
    readonly weighed = false,
  ) {
    const isLoose = !line.packSize && !line.gross;
    this.quantity = whole(line.quantity);
    this.unitPrice = whole(line.unitPrice);
    this.isAtListPrice = !line.unlisted && this.unitPrice === whole(line.listPrice);
    this.takesPriceLists = this.isAtListPrice && isLoose;
    this.isCounted = !weighed && isLoose && this.quantity % ONE === 0n && this.quantity <= MOST_COUNTED;
    this.units = this.isCounted ? Number(this.quantity / ONE) : 1;
  }

  /** What it comes to before offers and discounts. */
  grossIn(coins: Coins): bigint {
    return this.line.gross ? coins.round(whole(this.line.gross)) : coins.round(this.quantity * this.unitPrice, ONE);
  }
}

/** An order that does not depend on how the lines were scanned. It settles ties. */
export function canonically(first: Goods, second: Goods): number {
  return (
    compare(first.line.itemId, second.line.itemId) ||
    compare(first.unitPrice, second.unitPrice) ||
    compare(discountKey(first.line), discountKey(second.line)) ||
    compare(first.quantity, second.quantity) ||
    Number(first.line.taxRate) - Number(second.line.taxRate)
  );
}

function discountKey({ discount }: BillLine): string {
  return discount ? `${discount.percent ?? "null"},${discount.amount ?? "null"}` : "~";
}
