import { memo, type ReactNode, useDeferredValue } from "react";
import { shopWords } from "../../language/shopWords";
import { useStrings } from "../../language/strings";
import { type Decimal, sum } from "../../money/money";
import { cardsTotal, GIFT_CARD } from "../../money/payments";
import { besidesPrices } from "../../money/pricing";
import { useStore } from "../../state/useStore";
import { useCounter } from "../context";
import { exchangeStrings } from "../exchanges/strings";
import classes from "./bill.module.css";
import { type Cart, itemCount, totalsOf } from "./cart";
import { billStrings } from "./strings";

/** Pricing a very long bill takes a moment, which the line that was just scanned does not wait for. */
export function BillSums() {
  return <Sums cart={useDeferredValue(useStore(useCounter().cart))} />;
}

const Sums = memo(function Sums({ cart }: { cart: Cart }) {
  const t = useStrings(billStrings);
  const exchangeWords = useStrings(exchangeStrings);
  const word = useStrings(shopWords);
  const counter = useCounter();
  const { branch, formats } = counter;
  const totals = totalsOf(counter, cart);
  const { subtotal, offTheBill, total } = totals;
  const { exchange, saved } = cart;
  const spendOffer = saved?.spendOffer;
  const ofTheLines = subtotal.plus(spendOffer?.amount ?? 0);
  const { charges, relief } = besidesPrices(totals);
  const tax = branch.pricesIncludeTax ? totals.tax.minus(totals.onTop) : totals.tax;
  const cards = cardsTotal(cart.cards);
  const due = total.plus(cards).minus(exchange?.total ?? 0);
  const paid = sum(cart.payments, (payment) => payment.amount);

  const row = (label: ReactNode, amount: Decimal, className = classes.part) => (
    <div className={className}>
      <dt>{label}</dt>
      <dd>{formats.money(amount)}</dd>
    </div>
  );
  const count = itemCount(cart.lines, counter.unitOf) + (cart.cards?.length ?? 0);
  const totalLabel = (
    <>
      {t("total")} {count > 0 && <span className={classes.count}>{t("items", { count })}</span>}
    </>
  );
  const percent = cart.discount?.percent ? ` ${formats.percent(cart.discount.percent)}` : "";
  return (
    <dl className={classes.sums} aria-live="polite">
      {!ofTheLines.eq(total) && row(t("subtotal"), ofTheLines)}
      {spendOffer && row(spendOffer.name, subtotal.minus(ofTheLines))}
      {cart.discount && row(t("discount") + percent, offTheBill.neg())}
      {relief.lt(0) && row(t("relief"), relief)}
      {branch.pricesIncludeTax && charges.gt(0) && row(t("onTop"), charges)}
      {tax.gt(0) && row(t(branch.pricesIncludeTax ? "taxIncluded" : "tax"), tax)}
      {cards.gt(0) && !ofTheLines.eq(total) && row(word(GIFT_CARD), cards)}
      {exchange && row(exchangeWords("newGoods"), total)}
      {exchange && row(exchangeWords("returned"), due.minus(total))}
      {row(exchange ? exchangeWords(due.lt(0) ? "toRefund" : "toPay") : totalLabel, due.abs(), classes.total)}
      {saved && row(t("youSaved"), saved.total, classes.saved)}
      {paid.gt(0) && row(t("paidSoFar"), paid)}
    </dl>
  );
});
