import { limits } from "../api/limits";
import type { Result } from "../api/wire";
import { type Connection, Refused, Unreachable } from "./Connection";
import type { OutboxEntry } from "./database";
import { type Outbox, withSeal } from "./Outbox";

/** Sends every pending operation, oldest first, and stores each answer before it sends more. */
export async function pushAll(connection: Connection, outbox: Outbox, afterBatch: () => Promise<void>) {
  let maxCount: number = limits.operationsPerPush;
  for (;;) {
    const batch = await outbox.nextBatch(maxCount);
    if (batch.length === 0) {
      return;
    }
    try {
      await outbox.settle(await send(connection, batch));
    } catch (error) {
      if (!(error instanceof Refused || error instanceof Unreachable)) {
        throw error;
      }
      const culprits = culpritsOf(error, batch);
      if (culprits.length > 0) {
        await outbox.setAside(culprits, error.message);
      } else if (blamesTheBatch(error)) {
        maxCount = Math.ceil(batch.length / 2);
      } else {
        throw error;
      }
    }
    await afterBatch();
  }
}

/**
 * A decision comes by pull only to the device that first pushed the operation, which a till that was enrolled again
 * no longer is. Sending it once more returns its present outcome.
 */
export async function askAboutLongHeld(connection: Connection, outbox: Outbox) {
  const batch = await outbox.longHeld();
  if (batch.length > 0) {
    await outbox.settle(await send(connection, batch));
  }
}

async function send(connection: Connection, batch: OutboxEntry[]) {
  const body = JSON.stringify({ operations: batch.map(withSeal) });
  const { results } = await connection.request<{ results?: Result[] }>("/sync/push", { body });
  return batch.map((entry, index) => {
    const result = results?.[index];
    if (result?.id !== entry.id) {
      throw new Unreachable();
    }
    return { entry, result };
  });
}

function culpritsOf(error: Refused | Unreachable, batch: OutboxEntry[]): OutboxEntry[] {
  if (error instanceof Refused && error.problem.code === "operation_failed") {
    return batch.filter((entry) => error.problem.operationIds?.includes(entry.id));
  }
  return batch.length === 1 && blamesTheBatch(error) ? batch : [];
}

/** A proxy in front of Flux may have a smaller size limit than Flux's own. */
function blamesTheBatch(error: Refused | Unreachable): boolean {
  return error instanceof Refused ? [400, 413, 422].includes(error.status) : error.foreignStatus === 413;
}
