import type { EntityTable, Table } from "dexie";
import type { Branch, DataOf, Operation, OperationOf, OperationType, Outcome, Result } from "../api/wire";
import { type DeviceStorage, ReopeningDatabase } from "./ReopeningDatabase";

/** An operation with its sync status, which lives here and nowhere on the server. */
export interface OutboxEntry<Kept extends Operation = Operation> {
  /** The order in which operations were made, and are sent. */
  position: number;
  id: string;
  operation: Kept & { actorId: string };
  actorName: string;
  hash: string;
  bytes: number;
  state: "pending" | Outcome;
  result?: Result;
  settledAt?: number;
  /** How many pulls had finished when the result came. Any later one includes what the operation did. */
  settledAfterPulls?: number;
  /** The generation of the copy that already showed it when a restore made it pending again. */
  shownByGeneration?: number;
  /** Times that the server failed on this very operation, and why. It is then set aside until `retryAt`. */
  attempts: number;
  lastError?: string;
  retryAt?: number;
  /** Someone has seen that it was rejected. */
  dismissed?: boolean;
  /** Its customer was erased, and their name is out of it. `hash` is still that of what was first sent. */
  redacted?: boolean;
}

export type EntryOf<Type extends OperationType> = OutboxEntry<OperationOf<Type>>;

export function isEntryOf<Type extends OperationType>(entry: OutboxEntry, type: Type): entry is EntryOf<Type> {
  return entry.operation.type === type;
}

/** How far a copy has been pulled. */
export interface Progress {
  cursor?: string;
  /** The build of the app that pulled all of it, if one did. Any other may lack a kind of change, or a field. */
  build?: string;
}

export interface PullState extends Progress {
  /** The copy that is being pulled to replace this one. After a restore, only that one has a cursor. */
  next?: Progress;
  epoch?: string;
  /** Raised each time the copy is dropped or replaced. */
  generation: number;
  /** Pulls that reached the last page. */
  finished: number;
  /** The copy has been whole at least once since it was last dropped. */
  complete: boolean;
}

/** Things of which a device has one. */
interface Singles {
  pull: PullState;
  branch: Branch;
  roster: DataOf<"roster">;
  till_setup: DataOf<"till_setup">;
  destinations: DataOf<"destinations">;
  clockOffsetMs: number;
  /** Every customer whom this device has seen erased. It outlasts the copy, which a restore may turn back. */
  erased: string[];
  /** The last number used under each receipt prefix. */
  receiptCounters: Record<string, number>;
}

const OUTBOX_INDEXES = `++position, &id, state, settledAt, [operation.type+operation.occurredAt],
  operation.body.number, operation.body.shiftId, operation.body.saleId, operation.body.customerId`;

/** One device's outbox and its copy of one branch. */
export class DeviceDatabase extends ReopeningDatabase {
  declare outbox: EntityTable<OutboxEntry, "position">;
  declare singles: Table<unknown, keyof Singles>;
  /** What the screens keep for themselves, such as the open cart. The engine never reads it. */
  declare notes: Table<unknown, string>;
  /** Items as JSON, a pulled page to a row: one row each would make a first load many times slower. */
  declare itemPages: EntityTable<{ position: number; json: string }, "position">;
  /** The changes of the next copy as JSON, a pulled page to a row. */
  declare nextPages: EntityTable<{ position: number; json: string }, "position">;
  declare categories: Table<DataOf<"category">, string>;
  declare units: Table<DataOf<"unit">, string>;
  declare taxRates: Table<DataOf<"tax_rate">, string>;
  declare taxGroups: Table<DataOf<"tax_group">, string>;
  declare offers: Table<DataOf<"offer">, string>;
  declare shelfLives: Table<DataOf<"shelf_life">, string>;
  declare customers: Table<DataOf<"customer">, string>;
  /** Gift cards by id, and customers' points. */
  declare cards: Table<DataOf<"card">, string>;
  declare shifts: Table<DataOf<"shift">, string>;
  declare parkedBills: Table<DataOf<"parked_bill">, string>;
  declare sales: Table<DataOf<"sale">, string>;
  declare suppliers: Table<DataOf<"supplier">, string>;
  declare stock: Table<DataOf<"stock">, string>;
  declare drafts: Table<DataOf<"draft">, string>;
  declare transfers: Table<DataOf<"transfer">, string>;
  declare supplierInvoices: Table<DataOf<"supplier_invoice">, string>;
  declare orders: Table<DataOf<"order">, string>;

  constructor(name: string, storage: DeviceStorage) {
    super(name, storage);
    this.version(1).stores({
      outbox: OUTBOX_INDEXES,
      singles: "",
      notes: "",
      itemPages: "++position",
      categories: "id",
      units: "id",
      shelfLives: "id",
      customers: "id",
      shifts: "id",
      parkedBills: "id",
      sales: "id, number, businessDay, shiftId",
      suppliers: "id",
      stock: "id",
      drafts: "id",
      transfers: "id",
      supplierInvoices: "id, supplierId",
    });
    this.version(2).stores({ nextPages: "++position" });
    this.version(3).stores({
      taxRates: "id",
      taxGroups: "id",
      offers: "id",
      orders: "id, status",
      cards: "id, customerId",
      customers: "id, customerGroup, *exemptFrom",
      outbox: `${OUTBOX_INDEXES}, *operation.body.offers.coupons`,
    });
  }

  read<Key extends keyof Singles>(key: Key): Promise<Singles[Key] | undefined> {
    return this.singles.get(key) as Promise<Singles[Key] | undefined>;
  }

  write<Key extends keyof Singles>(key: Key, value: Singles[Key]): Promise<unknown> {
    return this.singles.put(value, key);
  }

  async pullState(): Promise<PullState> {
    return (await this.read("pull")) ?? { generation: 0, finished: 0, complete: false };
  }

  /** Kept operations of one type, oldest first; with `since`, only those dated from then on. */
  async entriesOf<Type extends OperationType>(type: Type, since = ""): Promise<EntryOf<Type>[]> {
    return (await this.ofType(type, since).toArray()).filter((entry) => isEntryOf(entry, type));
  }

  ofType(type: OperationType, since = "") {
    return this.outbox.where("[operation.type+operation.occurredAt]").between([type, since], [type, "~"]);
  }

  /** Kept operations that name this shift, sale, customer or receipt number, in the order they were made. */
  entriesNaming(field: "shiftId" | "saleId" | "customerId" | "number", value: string): Promise<OutboxEntry[]> {
    return this.outbox.where(`operation.body.${field}`).equals(value).toArray();
  }
}

/** Whether the copy may not show this operation yet, so that a screen must add its effect. */
export function isAheadOfCopy(entry: OutboxEntry, pull: PullState): boolean {
  if (entry.shownByGeneration === pull.generation) {
    return false;
  }
  return entry.state === "applied" ? (entry.settledAfterPulls ?? 0) >= pull.finished : entry.state !== "rejected";
}
