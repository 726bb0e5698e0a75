import type { Sale, Schemas } from "../../api/wire";

/** Goods that come back against the open bill. Nothing is recorded until that bill is paid. */
export interface OpenExchange {
  /** As it stood when they were picked. It may be too old to be in the till's copy. */
  sale: Sale;
  reason: string;
  returned: Schemas["ReturnLine"][];
  /** What they were worth then. */
  total: string;
}
