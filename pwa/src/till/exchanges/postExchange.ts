import { language } from "../../language/language";
import { min, sum } from "../../money/money";
import { onCredit } from "../../money/payments";
import { withdrawRequest } from "../approval/requests";
import { billLineOf, EMPTY_CART, totalsOf } from "../bill/cart";
import { customerById } from "../customers/customers";
import { type Seller, type Settlement, saleWorkOf } from "../pay/postSale";
import { coveredByGoods } from "../returns/asPaid";
import { goodsBack } from "../returns/refund";
import { returnStrings } from "../returns/strings";
import { saleById } from "../sales/findSales";
import { saleFromEntry, type TillSale } from "../sales/tillSale";
import type { OpenExchange } from "./OpenExchange";
import { keepTradeIn, type TradeIn } from "./tradeIns";

/** Turns the cart and what comes back into one operation, and resolves to its new sale. The payments are the difference. */
export async function postExchange(seller: Seller, open: OpenExchange, settlement: Settlement): Promise<TillSale> {
  const { engine, money } = seller;
  const { reason, returned } = open;
  const work = saleWorkOf(seller, settlement);
  const cart = seller.cart.get();
  const old = (await saleById(seller, open.sale.id, open.sale)) ?? open.sale;
  const lines = goodsBack(money, old, returned).map(({ restock, discount, savings, ...line }) => line);
  if (lines.length === 0) {
    throw new Error(returnStrings.in(language.get())("alreadyBack"));
  }
  const sold = totalsOf(seller, cart).total;
  const back = sum(lines, (line) => line.total);
  const paysTheCustomer = back.gt(sold);
  const { payments } = settlement;
  const covered = coveredByGoods(money, old, min(back, sold), paysTheCustomer ? payments : []);
  const tradeIn: TradeIn = {
    exchange: {
      saleId: old.id,
      number: old.number,
      total: money.text(back),
      tax: money.text(sum(lines, (line) => line.tax)),
      lines,
      payments: paysTheCustomer ? [...covered, ...payments] : covered,
    },
    payments: paysTheCustomer ? covered : [...covered, ...payments],
    dueOn: onCredit(covered).gt(0) ? old.dueOn : undefined,
  };
  const body = {
    ...work.body,
    lines: cart.lines.map(billLineOf),
    saleId: old.id,
    reason,
    returned,
    total: money.text(sold.minus(back)),
  };
  const entry = await seller.cart.exchange({ ...work, type: "sale.exchange", body }, EMPTY_CART, ({ id }) =>
    keepTradeIn(engine.db, id, tradeIn),
  );
  await withdrawRequest(seller, cart.requestId).catch(() => undefined);
  return saleFromEntry(seller, entry, await customerById(engine.db, body.customerId), tradeIn);
}
