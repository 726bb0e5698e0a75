import type Big from "big.js";
import type { BodyOf, Payment } from "../../api/wire";
import { type Decimal, decimal, sum, ZERO } from "../../money/money";
import { cardsTotal, type Way } from "../../money/payments";
import type { OutboxEntry } from "../../sync/database";
import { totalsOf } from "../bill/cart";
import type { Books } from "../books";
import { saleById } from "../sales/findSales";
import type { Shift } from "./shift";

/** In the order that a report lists them. Held work has a line of its own: its money moved, but is not in the books. */
export const SOURCES = ["float", "sales", "refunds", "accountPayments", "cashIn", "cashOut", "held"] as const;

/** The way of the goods that paid for other goods. As much leaves by it as comes in. */
const IN_GOODS: Way = { method: "other", way: "exchange" };

export interface Movement extends Way {
  source: (typeof SOURCES)[number];
  /** Negative for money that left. */
  amount: Big;
}

export interface Drawer {
  movements: Movement[];
  saleCount: number;
  salesTotal: Big;
}

/** Every movement of money in a shift, from this till's own operations, whether or not they have been sent. */
export async function drawerOf(books: Books, shift: Shift): Promise<Drawer> {
  const entries = (await books.engine.db.entriesNaming("shiftId", shift.id)).filter(
    ({ state }) => state !== "rejected",
  );
  const movements: Movement[] = [{ source: "float", method: "cash", amount: decimal(shift.openingFloat) }];
  for (const entry of entries) {
    const moved = await movementsOf(books, entry);
    movements.push(...moved.map((each) => (entry.state === "held" ? { ...each, source: "held" as const } : each)));
  }
  movements.push(...(await voidedElsewhere(books, shift, entries)));
  movements.push(...moved("accountPayments", "-1", (await books.engine.db.shifts.get(shift.id))?.reversedPayments));
  movements.push(...(await paidToSuppliers(books, shift, entries)));
  const sales = entries.flatMap(({ state, operation: { type, body } }) => {
    if (state !== "held" && type === "sale.post") {
      const goods = decimal(body.total).minus(cardsTotal(body.giftCards));
      // A bill of gift cards alone sold nothing.
      return body.giftCards && goods.eq(0) ? [] : goods;
    }
    return state !== "held" && type === "sale.exchange" ? totalsOf(books, body).total : [];
  });
  return { movements, saleCount: sales.length, salesTotal: sum(sales, (total) => total) };
}

/** Names a report's line. No shop may call a way of its own after a built-in method. */
export function lineOf({ method, way }: Way): string {
  return way ?? method;
}

export function totalOf({ movements }: Drawer, line: string, source?: Movement["source"]): Big {
  const chosen = movements.filter((each) => lineOf(each) === line && each.source === (source ?? each.source));
  return sum(chosen, (each) => each.amount);
}

async function movementsOf(books: Books, { operation, state }: OutboxEntry): Promise<Movement[]> {
  const voided = async (saleId: string) => moved("refunds", "-1", (await saleById(books, saleId))?.payments);

  switch (operation.type) {
    case "sale.post":
      return moved("sales", "1", operation.body.payments);
    case "sale.exchange": {
      const { id, body } = operation;
      const isRefund = decimal(body.total).lt(0);
      const difference = isRefund ? moved("refunds", "-1", body.payments) : moved("sales", "1", body.payments);
      return state === "held" ? difference : [...difference, ...(await swapped(books, id, body))];
    }
    case "sale.return":
    case "return.unreceipted":
      return moved("refunds", "-1", operation.body.payments);
    case "sale.void":
      return voided(operation.body.saleId);
    case "void.request":
      return state === "applied" ? voided(operation.body.saleId) : [];
    case "account.payment":
      return moved("accountPayments", "1", [operation.body]);
    case "shift.cash": {
      const amount = decimal(operation.body.amount);
      return [{ source: amount.gt(0) ? "cashIn" : "cashOut", method: "cash", amount }];
    }
    case "supplier.payment":
      return moved("cashOut", "-1", [{ method: "cash", amount: operation.body.amount }]);
    default:
      return [];
  }
}

/** What the old goods paid towards the new. Only the server can tell how much of that was a debt that moved on. */
async function swapped(books: Books, id: string, exchange: BodyOf<"sale.exchange">): Promise<Movement[]> {
  const sold = totalsOf(books, exchange).total;
  const covered = decimal(exchange.total).gt(0) ? sold.minus(exchange.total) : sold;
  const posted = await books.engine.db.sales.get(id);
  const inGoods = posted ? sum(posted.payments, ({ way, amount }) => (way === IN_GOODS.way ? amount : ZERO)) : covered;
  const parts: Payment[] = [
    { ...IN_GOODS, amount: inGoods.toFixed() },
    { method: "credit", amount: covered.minus(inGoods).toFixed() },
  ];
  const real = parts.filter(({ amount }) => decimal(amount).gt(0));
  return [...moved("sales", "1", real), ...moved("refunds", "-1", real)];
}

/** A void made in the back office takes its money from the sale's own shift. */
async function voidedElsewhere({ engine }: Books, shift: Shift, entries: OutboxEntry[]): Promise<Movement[]> {
  const voidedHere = entries.flatMap(({ operation, state }) => {
    const isVoid = operation.type === "sale.void" || (operation.type === "void.request" && state === "applied");
    return isVoid ? operation.body.saleId : [];
  });
  const sales = await engine.db.sales.where({ shiftId: shift.id }).toArray();
  return sales
    .filter(
      ({ id, refunds }) =>
        !voidedHere.includes(id) && refunds.some(({ kind, shiftId }) => kind === "void" && shiftId === shift.id),
    )
    .flatMap(({ payments }) => moved("refunds", "-1", payments));
}

/** Those that were made on this device are among its entries already. */
async function paidToSuppliers({ engine }: Books, shift: Shift, entries: OutboxEntry[]): Promise<Movement[]> {
  const { supplierPayments = [] } = (await engine.db.shifts.get(shift.id)) ?? {};
  return supplierPayments
    .filter(({ id }) => !entries.some(({ operation }) => operation.id === id))
    .flatMap(({ amount }) => moved("cashOut", "-1", [{ method: "cash", amount }]));
}

function moved(source: Movement["source"], sign: Decimal, payments: Payment[] = []): Movement[] {
  return payments.map(({ method, way, amount }) => ({ source, method, way, amount: decimal(amount).times(sign) }));
}
