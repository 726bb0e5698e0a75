import { type Decimal, decimal } from "../money/money";

export type Standing = "within_limit" | "over_limit" | "overdue";

export interface Account {
  /** Zero means no credit; none means no limit. */
  limit?: Decimal;
  balance: Decimal;
  oldestDueOn?: string;
}

/** Whether a customer may take more on account without an override. */
export function creditStanding({ limit, balance, oldestDueOn }: Account, credit: Decimal, today: string): Standing {
  if (decimal(credit).eq(0)) {
    return "within_limit";
  }
  if (limit && decimal(balance).plus(credit).gt(limit)) {
    return "over_limit";
  }
  return oldestDueOn && oldestDueOn < today ? "overdue" : "within_limit";
}
