import { useStrings } from "../../language/strings";
import { type Decimal, sum } from "../../money/money";
import { useCounter } from "../context";
import classes from "./bill.module.css";
import { type Cart, subtotalOf, totalsOf } from "./cart";
import { billStrings } from "./strings";

export function BillSums({ cart }: { cart: Cart }) {
  const t = useStrings(billStrings);
  const counter = useCounter();
  const { branch, formats, money } = counter;
  const { total, tax } = totalsOf(counter, cart);
  const afterDiscount = branch.pricesIncludeTax ? total : total.minus(tax);
  const subtotal = cart.discount ? subtotalOf(money, cart.lines) : afterDiscount;
  const paid = sum(cart.payments, (payment) => payment.amount);

  const row = (label: string, amount: Decimal, className = classes.part) => (
    <div className={className}>
      <dt>{label}</dt>
      <dd>{formats.money(amount)}</dd>
    </div>
  );
  const percent = cart.discount?.percent ? ` ${formats.percent(cart.discount.percent)}` : "";
  return (
    <dl className={classes.sums} aria-live="polite">
      {!subtotal.eq(total) && row(t("subtotal"), subtotal)}
      {cart.discount && row(t("discount") + percent, afterDiscount.minus(subtotal))}
      {tax.gt(0) && row(t(branch.pricesIncludeTax ? "taxIncluded" : "tax"), tax)}
      {row(t("total"), total, classes.total)}
      {paid.gt(0) && row(t("paidSoFar"), paid)}
    </dl>
  );
}
