import Dexie from "dexie";
import { browserPlatform } from "../../../device/browserPlatform";
import type { Credentials } from "../../../sync/Connection";
import { SyncEngine } from "../../../sync/SyncEngine";

/** Each person has a copy and an outbox for each branch that they have opened on this device. */
export function copyName(userId: string, locationId: string): string {
  return `flux-office-${userId}-${locationId}`;
}

/** Unsent and retained operations stay, and so do the notes, which are the last changes to drafts. */
export function forgetCopies(userId: string): Promise<void> {
  return withEachCopy(userId, { token: () => "" }, async (engine) => {
    const keys = await engine.db.notes.toCollection().primaryKeys();
    const notes = await engine.db.notes.bulkGet(keys);
    await engine.forgetCopy();
    await Promise.all(keys.map((key, index) => notes[index] && engine.db.notes.put(notes[index], key)));
  });
}

/** Work done offline in one branch must not wait until its author happens to open that branch again. */
export function sendOtherBranchesWork(userId: string, activeId: string, credentials: Credentials): Promise<void> {
  return withEachCopy(userId, credentials, async (engine) => {
    if (engine.db.name !== copyName(userId, activeId) && engine.status.get().pending > 0) {
      // What cannot be sent stays in its outbox, for the next time that the line comes back.
      await engine.syncOnce().catch(() => undefined);
    }
  });
}

async function withEachCopy(userId: string, credentials: Credentials, work: (engine: SyncEngine) => Promise<void>) {
  const prefix = copyName(userId, "");
  for (const databaseName of await Dexie.getDatabaseNames()) {
    if (databaseName.startsWith(prefix)) {
      const locationId = databaseName.slice(prefix.length);
      await work(await SyncEngine.open({ platform: browserPlatform, databaseName, locationId, credentials }));
    }
  }
}
