import type { Payment, Sale } from "../../api/wire";

export interface PaidSale {
  sale: Sale;
  /** What changed hands at the counter. */
  payments: Payment[];
  /** The payments went to the customer. */
  isGivenBack?: boolean;
}
