import type { Branch } from "../api/wire";
import type { Money } from "../money/money";
import type { SyncEngine } from "../sync/SyncEngine";

/** What the till's rules work with, apart from any screen. */
export interface Books {
  engine: SyncEngine;
  branch: Branch;
  money: Money;
}
