import type Big from "big.js";
import type { Payment, PaymentMethod } from "../../api/wire";
import { type Decimal, decimal, sum } from "../../money/money";
import type { OutboxEntry } from "../../sync/database";
import type { Books } from "../books";
import { saleById } from "../sales/findSales";
import type { Shift } from "./shift";

/** In the order that a report lists them. Held work has a line of its own: its money moved, but is not in the books. */
export const SOURCES = ["float", "sales", "refunds", "accountPayments", "cashIn", "cashOut", "held"] as const;

export interface Movement {
  source: (typeof SOURCES)[number];
  method: PaymentMethod;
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
  const sales = entries.flatMap(({ state, operation }) =>
    operation.type === "sale.post" && state !== "held" ? operation.body : [],
  );
  return { movements, saleCount: sales.length, salesTotal: sum(sales, (sale) => sale.total) };
}

export function totalOf({ movements }: Drawer, method: PaymentMethod, source?: Movement["source"]): Big {
  const chosen = movements.filter((each) => each.method === method && each.source === (source ?? each.source));
  return sum(chosen, (each) => each.amount);
}

async function movementsOf(books: Books, { operation, state }: OutboxEntry): Promise<Movement[]> {
  const voided = async (saleId: string) => moved("refunds", "-1", (await saleById(books, saleId))?.payments);

  switch (operation.type) {
    case "sale.post":
      return moved("sales", "1", operation.body.payments);
    case "sale.return":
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
    default:
      return [];
  }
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

function moved(source: Movement["source"], sign: Decimal, payments: Payment[] = []): Movement[] {
  return payments.map(({ method, amount }) => ({ source, method, amount: decimal(amount).times(sign) }));
}
