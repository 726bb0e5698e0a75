import type { Reason } from "../api/wire";
import type { Connection } from "./Connection";
import type { DeviceDatabase, OutboxEntry } from "./database";

const BLANK = "***";

/**
 * Takes erased customers' names out of the operations that are kept for a restore. Only the server can change one
 * without making it another, so it is asked for each.
 */
export async function redactOutbox(db: DeviceDatabase, connection: Connection) {
  const customers = await db.customers.bulkGet((await db.read("erased")) ?? []);
  const ids = customers.flatMap((customer) => (customer?.erasedAt ? customer.id : []));
  const naming = db.outbox.where("operation.body.customerId").anyOf(ids).or("id").anyOf(ids);
  for (const { position, operation, result } of await naming.filter(({ redacted }) => !redacted).toArray()) {
    const { operations } = await connection.request<{ operations: OutboxEntry["operation"][] }>("/sync/redact", {
      body: JSON.stringify({ operations: [operation] }),
    });
    await db.outbox.where({ position }).modify((entry) => {
      entry.operation = operations[0] ?? operation;
      entry.result = result && { ...result, reasons: result.reasons.map(nameless), flags: result.flags.map(nameless) };
      entry.redacted = true;
    });
  }
}

function nameless(reason: Reason): Reason {
  const { customer } = reason.details;
  return customer
    ? { ...reason, message: reason.message.replace(customer, BLANK), details: { ...reason.details, customer: BLANK } }
    : reason;
}
