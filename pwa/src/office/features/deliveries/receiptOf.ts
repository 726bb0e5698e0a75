import type Big from "big.js";
import type { BodyOf, Schemas } from "../../../api/wire";
import { decimal, Money, max, min, sum, ZERO } from "../../../money/money";

export type Delivery = Schemas["DeliveryAsRead"];
export type FileLine = Schemas["DeliveryLine"];

/** A line as the manager has left it. With `isByHand` and no item, it is not stock. */
export type MatchedLine = FileLine & { isByHand?: boolean };

const COST = new Money(4);

export const isDelivered = ({ quantity }: FileLine) => decimal(quantity).round(3).gt(0);
export const isUnmatched = (line: MatchedLine) => isDelivered(line) && !line.itemId && !line.isByHand;

/**
 * The receipt that comes to the invoice's total. A negative line undoes units of its own item where it can. Otherwise it
 * is an allowance, which comes off all the costs. Charges, and lines that are not stock, are freight.
 */
export function receiptOf(delivery: Delivery, lines: MatchedLine[], rate: string, money: Money) {
  const amountOf = ({ amount = "0" }: FileLine) => decimal(amount).times(rate);
  const isGoods = (line: FileLine) => isDelivered(line) && !!line.itemId;
  const goods = lines
    .filter(isGoods)
    .map((line) => ({ line, quantity: decimal(line.quantity), amount: amountOf(line) }));
  const extras: Big[] = [decimal(delivery.charges).times(rate), decimal(delivery.allowances).times(rate).neg()];
  for (const other of lines.filter((line) => !isGoods(line))) {
    const own = goods.find(({ line, quantity }) => isSameGoods(line, other) && quantity.plus(other.quantity).gt(0));
    if (own) {
      own.quantity = own.quantity.plus(other.quantity);
      own.amount = own.amount.plus(amountOf(other));
    } else {
      extras.push(amountOf(other));
    }
  }
  const gross = sum(goods, ({ amount }) => amount);
  const allowed = sum(extras, (extra) => max(extra.neg(), ZERO));
  const offGoods = min(allowed, gross);
  const freight = max(sum(extras, (extra) => extra).plus(offGoods), ZERO);
  const costOf = (amount: Big, quantity: Big) =>
    gross.eq(0) ? ZERO : COST.proportion(amount, gross.minus(offGoods), gross.times(quantity.round(3)));

  return {
    invoiceNo: delivery.invoiceNo,
    dueOn: delivery.dueOn,
    tax: delivery.tax && decimal(delivery.tax).gt(0) ? money.text(decimal(delivery.tax).times(rate)) : undefined,
    freight: freight.gt(0) ? money.text(freight) : undefined,
    // A draft shows its last line first.
    lines: goods.toReversed().map(({ line, quantity, amount }) => ({
      itemId: line.itemId ?? "",
      quantity: quantity.round(3).toFixed(),
      packSize:
        line.packSize && !decimal(line.packSize).eq(0) && !decimal(line.packSize).eq(1) ? line.packSize : undefined,
      unitCost: line.amount && costOf(amount, quantity).toFixed(),
      supplierCode: line.coded || line.isByHand ? line.supplierCode : undefined,
      batchNo: line.batchNo,
      expiresOn: line.expiresOn,
    })),
  } satisfies Partial<BodyOf<"draft.save">>;
}

/** At another price, a negative line is a rebate on the item and not units that went back. */
function isSameGoods(one: FileLine, other: FileLine): boolean {
  return one.itemId === other.itemId && one.packSize === other.packSize && one.unitCost === other.unitCost;
}
