import type Big from "big.js";
import type { Customer } from "../../api/wire";
import { decimal, max, sum, ZERO } from "../../money/money";
import { onCredit } from "../../money/payments";
import type { Account } from "../../policy/creditPolicy";
import { type DeviceDatabase, isAheadOfCopy } from "../../sync/database";
import { customerById } from "./customers";
import { refundsToAccount } from "./refundsToAccount";

export interface CustomerAccount extends Account {
  customer: Customer;
  balance: Big;
}

/** The server's account, with this till's credit sales, payments, returns and exchanges since. */
export async function accountOf(db: DeviceDatabase, id: string | undefined): Promise<CustomerAccount | undefined> {
  const customer = await customerById(db, id);
  if (!customer) {
    return undefined;
  }
  const [entries, pull] = await Promise.all([db.entriesNaming("customerId", customer.id), db.pullState()]);
  const since = entries.filter((entry) => isAheadOfCopy(entry, pull)).map((entry) => entry.operation);
  const charged = sum(since, ({ type, body }) => (type === "sale.post" ? onCredit(body.payments) : ZERO));
  const paid = sum(since, ({ type, body }) => (type === "account.payment" ? body.amount : ZERO));
  return {
    customer,
    limit: customer.noCreditLimit ? undefined : customer.creditLimit,
    balance: charged
      .plus(customer.balance)
      .minus(paid)
      .plus(await refundsToAccount(db, customer.id, pull)),
    oldestDueOn: oldestDueAfter(customer, paid),
  };
}

/** None if there is no limit. */
export function creditLeft({ limit, balance }: Account): Big | undefined {
  return limit === undefined ? undefined : max(decimal(limit).minus(balance), ZERO);
}

/** A payment settles the oldest invoice first. */
function oldestDueAfter({ openInvoices }: Customer, paid: Big): string | undefined {
  let left = paid;
  const unsettled = openInvoices.filter(({ owed }) => {
    left = left.minus(owed);
    return left.lt(0);
  });
  return unsettled.map(({ dueOn }) => dueOn).sort()[0];
}
