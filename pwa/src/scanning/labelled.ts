import type { Unit } from "../api/wire";
import type { Found } from "../catalogue/Catalogue";
import { listPriceOf } from "../catalogue/packs";
import { decimal, Money } from "../money/money";

/** What a label adds to its item. */
export interface Labelled {
  quantity?: string;
  /** A price label's own amount, which is charged exactly. */
  gross?: string;
  /** Where the label's amount and quantity do not fit the shelf price. The discount limits apply to it. */
  unitPrice?: string;
}

const toGrams = new Money(3);
const fourPlaces = new Money(4);

/** A label that gives only an amount. Its weight follows from the shelf price, and so does a whole number of pieces. */
export function fromAmount(amount: string, { item }: Found, unit: Unit | undefined): Labelled {
  const price = decimal(item.price ?? "0");
  const quantity = price.gt(0) ? toGrams.proportion(amount, "1", price) : undefined;
  const fits = quantity?.gt(0) && (unit?.fractional !== false || decimal(amount).mod(price).eq(0));
  return { gross: amount, quantity: quantity && fits ? toGrams.text(quantity) : undefined };
}

/** A label that gives both. The customer pays its amount, and the stock falls by its quantity. */
export function fromAmountAndQuantity(
  money: Money,
  amount: string,
  quantity: string,
  { item, pack }: Found,
  unit: Unit | undefined,
): Labelled {
  const comesToAmount = (price: string) => money.round(decimal(price).times(quantity)).eq(money.round(amount));
  const listPrice = listPriceOf(item, pack);
  if (listPrice && comesToAmount(listPrice)) {
    return { quantity };
  }
  const unitPrice = fourPlaces.proportion(amount, "1", quantity).toFixed();
  if (comesToAmount(unitPrice)) {
    return { quantity, unitPrice };
  }
  // Four places are too few for the price of a gram. The server holds a line that does not add up, so the weight gives.
  const mayGive = unit?.fractional && decimal(unitPrice).gt(0);
  return {
    quantity: mayGive ? toGrams.text(toGrams.proportion(amount, "1", unitPrice)) : quantity,
    unitPrice,
    gross: amount,
  };
}
