import type { Bill, Role } from "../../api/wire";
import { businessDay } from "../../language/businessDay";
import { decimal, sum } from "../../money/money";
import { creditStanding } from "../../policy/creditPolicy";
import { discountNeeds, fromOfferPrice } from "../../policy/discountPolicy";
import { atLeast, higherRole } from "../../policy/roles";
import type { DeviceDatabase } from "../../sync/database";
import { type CartLine, totalsOf } from "../bill/cart";
import type { Books } from "../books";
import type { Counter } from "../context";
import type { CustomerAccount } from "../customers/account";

/** A reason why the cashier may not complete a bill alone. */
export type Concern = { needs: Role } & (
  | { kind: "discount"; percent: string }
  | { kind: "unlisted"; most: string }
  | { kind: "expired"; items: string }
  | { kind: "over_limit" | "overdue"; customer: string }
);

export type Judge = Books & Pick<Counter, "expiredItemIds"> & { cashier: { role: Role } };

/** The server's own policies, asked ahead of it. Passing a credit limit takes an override even from a manager. */
export function concernsOf(judge: Judge, lines: CartLine[], bill: Bill, account?: CustomerAccount): Concern[] {
  const { policy } = judge.branch;
  const concerns: Concern[] = [];

  const limited = bill.lines.map((line) => fromOfferPrice(judge.money, line));
  const needs = discountNeeds(policy, limited, bill.discount);
  if (!atLeast(judge.cashier.role, needs)) {
    const percent = needs === "super_admin" ? policy.managerMaxDiscountPercent : policy.cashierMaxDiscountPercent;
    concerns.push({ kind: "discount", needs, percent });
  }

  const expired = new Set(lines.filter((line) => isExpired(judge, line)).map((line) => line.name));
  if (expired.size > 0 && !atLeast(judge.cashier.role, "store_manager")) {
    concerns.push({ kind: "expired", needs: "store_manager", items: [...expired].slice(0, 5).join(", ") });
  }

  const most = policy.cashierMaxUnlistedAmount;
  if (most !== undefined && !atLeast(judge.cashier.role, "store_manager") && isUnlistedAbove(judge, bill, most)) {
    concerns.push({ kind: "unlisted", needs: "store_manager", most });
  }

  const standing = account && creditStanding(account, bill.credit, todayAt(judge));
  if (account && standing && standing !== "within_limit") {
    concerns.push({ kind: standing, needs: "store_manager", customer: account.customer.name });
  }
  return concerns;
}

export function roleNeededFor(concerns: Concern[]): Role {
  return concerns.map((concern) => concern.needs).reduce(higherRole, "cashier");
}

/** A date read from the very pack in hand outranks what the books say is left. */
export function isExpired(judge: Omit<Judge, "cashier">, line: CartLine): boolean {
  return line.expiresOn ? line.expiresOn < todayAt(judge) : judge.expiredItemIds.has(line.itemId);
}

export async function expiredItemIdsOf(db: DeviceDatabase, today: string): Promise<Set<string>> {
  const shelfLives = await db.shelfLives.toArray();
  return new Set(shelfLives.flatMap(({ id, lastSellableOn }) => (lastSellableOn && lastSellableOn < today ? id : [])));
}

/** All of a bill's unlisted lines count together. A limit of zero allows none, even for free. */
function isUnlistedAbove(books: Books, bill: Bill, most: string): boolean {
  const amounts = totalsOf(books, bill)
    .byLine()
    .filter((_, index) => bill.lines[index]?.unlisted);
  return amounts.length > 0 && (decimal(most).eq(0) || sum(amounts, ({ total }) => total).gt(most));
}

function todayAt({ engine, branch }: Books): string {
  return businessDay(engine.clock.now(), branch.timeZone);
}
