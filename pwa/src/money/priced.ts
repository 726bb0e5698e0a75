import type { Discount } from "../api/wire";
import { type Money, ZERO } from "./money";
import { type PricedLine, price } from "./pricing";

/** Each line with its amounts, as the server will store them. */
export function priced<Line extends PricedLine>(
  money: Money,
  pricesIncludeTax: boolean,
  bill: { lines: Line[]; discount?: Discount },
) {
  const amounts = price(money, pricesIncludeTax, bill.lines, bill.discount).byLine();
  return bill.lines.map((line, index) => {
    const { discount = ZERO, tax = ZERO, total = ZERO, taxes } = amounts[index] ?? {};
    const unpriced: Omit<Line, "discount" | "taxes"> = line;
    return { ...unpriced, discount: money.text(discount), tax: money.text(tax), total: money.text(total), taxes };
  });
}
