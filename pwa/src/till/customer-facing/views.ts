import type { Saving } from "../../api/wire";
import type { View } from "../../display/channel";
import { displayStrings } from "../../display/strings";
import { quantityAtPrice } from "../../language/format";
import { language } from "../../language/language";
import { shopWords } from "../../language/shopWords";
import { type Decimal, decimal, sum } from "../../money/money";
import { changeOf } from "../../money/payments";
import { besidesPrices, grossOf, savedOn } from "../../money/pricing";
import { reachOf } from "../../paperless/address";
import { amountDue, type Cart, totalsOf } from "../bill/cart";
import type { Counter } from "../context";
import type { PaidSale } from "../pay/PaidSale";
import { addressOf } from "./addressOf";

export function idleView({ branch }: Counter): View {
  return { shop: branch.name, language: language.get(), lines: [], sums: [], isPaid: false };
}

/** The lines are before any offer or discount, so that they and the sums add up to what is asked. */
export function billView(counter: Counter, cart: Cart): View {
  const { branch, formats, money, unitOf } = counter;
  const figure = figureIn(counter);
  const totals = totalsOf(counter, cart);
  const { charges, relief } = besidesPrices(totals);
  const savingOf = ({ name, amount }: Saving) => ({ label: name, amount: formats.money(decimal(amount).neg()) });
  const spendOffer = cart.saved?.spendOffer;
  const paid = sum(cart.payments, (payment) => payment.amount);
  const due = amountDue(counter, cart).minus(paid);
  const sums = [
    ["discount", totals.discount.neg()],
    ["relief", relief],
    [branch.pricesIncludeTax ? "onTop" : "tax", charges],
    ["returned", decimal(cart.exchange?.total ?? "0").neg()],
    ["paid", paid.neg()],
  ] as const;
  return {
    ...idleView(counter),
    lines: [
      ...cart.lines.map((line) => ({
        key: String(line.key),
        name: line.name ?? "",
        detail:
          decimal(line.quantity).eq(1) && !unitOf(line) ? undefined : quantityAtPrice(formats, line, unitOf(line)),
        amount: formats.money(grossOf(money, line)),
        savings: line.deals?.map(savingOf),
      })),
      ...(cart.cards ?? []).map(({ amount }, index) => ({
        key: `card ${index}`,
        name: shopWords.in(language.get())("gift_card"),
        amount: formats.money(amount),
      })),
    ],
    latest: String(cart.selected),
    sums: [
      ...(spendOffer ? [savingOf(spendOffer)] : []),
      ...sums.filter(([, amount]) => !amount.eq(0)).map(([label, amount]) => figure(label, amount)),
    ],
    saved: cart.saved && figure("youSaved", cart.saved.total),
    headline: figure(due.lt(0) ? "refund" : "toPay", due.abs()),
  };
}

export function paidView(counter: Counter, { sale, payments, isGivenBack }: PaidSale): View {
  const figure = figureIn(counter);
  const paid = figure(
    isGivenBack ? "refund" : "paid",
    sum(payments, (payment) => payment.tendered ?? payment.amount),
  );
  const change = changeOf(payments);
  const saved = sum(sale.lines, savedOn);
  const total = figure(
    "total",
    sum(payments, (payment) => payment.amount),
  );
  return {
    ...idleView(counter),
    isPaid: true,
    sums: change.gt(0) ? [total, paid] : [],
    headline: change.gt(0) ? figure("change", change) : paid,
    saved: saved.gt(0) ? figure("youSaved", saved) : undefined,
    receiptAddress: reachOf(location.hostname) === "computer" ? undefined : addressOf(counter, sale),
  };
}

function figureIn({ formats }: Counter) {
  const t = displayStrings.in(language.get());
  return (label: Parameters<typeof t>[0], amount: Decimal) => ({ label: t(label), amount: formats.money(amount) });
}
