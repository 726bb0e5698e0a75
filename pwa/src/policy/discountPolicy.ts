import type Big from "big.js";
import type { BillLine, Discount, Policy, Role } from "../api/wire";
import { decimal, HUNDRED, Money, max, sum, ZERO } from "../money/money";
import { afterOffers, discountOff } from "../money/pricing";

export type DiscountedLine = Pick<BillLine, "quantity" | "listPrice" | "unitPrice" | "discount">;
export type DiscountLimits = Pick<Policy, "cashierMaxDiscountPercent" | "managerMaxDiscountPercent">;

const FINE = new Money(8);

/** A line as the limits see it. A saving counts in proportion, so that a typed price gains nothing by it. */
export function fromOfferPrice(money: Money, line: BillLine): DiscountedLine {
  if (!line.savings) {
    return line;
  }
  const left = afterOffers(money, line);
  const worth = decimal(line.unitPrice).eq(0)
    ? decimal(line.quantity).times(line.listPrice)
    : FINE.proportion(left, line.listPrice, line.unitPrice);
  return { quantity: "1", listPrice: worth.toFixed(), unitPrice: left.toFixed(), discount: line.discount };
}

/** The least role that may give each line's whole reduction: typed price, line discount and bill discount together. */
export function discountNeeds(policy: DiscountLimits, lines: DiscountedLine[], billDiscount?: Discount): Role {
  if (within(policy.cashierMaxDiscountPercent, lines, billDiscount)) {
    return "cashier";
  }
  return within(policy.managerMaxDiscountPercent, lines, billDiscount) ? "store_manager" : "super_admin";
}

/** Cross-multiplied, so that nothing is divided or rounded before the comparison. */
function within(maxPercent: string, lines: DiscountedLine[], billDiscount?: Discount): boolean {
  const subtotal = sum(lines, exactNet);
  const before = subtotal.eq(0) ? decimal("1") : subtotal;
  const after = reduced(before, billDiscount);
  const keptPercent = HUNDRED.minus(maxPercent);
  return lines.every((line) => {
    const charged = exactNet(line).times(after).times(HUNDRED);
    const least = decimal(line.quantity).times(line.listPrice).times(before).times(keptPercent);
    return charged.gte(least);
  });
}

function exactNet(line: DiscountedLine): Big {
  return reduced(decimal(line.quantity).times(line.unitPrice), line.discount);
}

function reduced(base: Big, discount: Discount | undefined): Big {
  return max(base.minus(discountOff(discount, base)), ZERO);
}
