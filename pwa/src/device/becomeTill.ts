import { DeviceDatabase } from "../sync/database";
import { SyncEngine } from "../sync/SyncEngine";
import { browserPlatform } from "./browserPlatform";
import { type Enrolment, readEnrolment, tillDatabaseName, writeEnrolment } from "./enrolment";

/**
 * Operations that would be stranded if this device became a till of that branch. Ask before enrolling.
 * Within one branch there are none, since the new till sends them.
 */
export async function unsentElsewhere(locationId: string): Promise<number> {
  const former = await readEnrolment();
  if (!former || former.locationId === locationId) {
    return 0;
  }
  const db = new DeviceDatabase(tillDatabaseName(former.locationId), browserPlatform);
  try {
    return await db.outbox.where({ state: "pending" }).count();
  } finally {
    db.close();
  }
}

/** Makes this device the till that the server has just enrolled, and opens it. */
export async function becomeTill(locationId: string, till: Pick<Enrolment, "id" | "name" | "prefix" | "credential">) {
  const { id, name, prefix, credential } = till;
  const engine = await SyncEngine.open({
    platform: browserPlatform,
    databaseName: tillDatabaseName(locationId),
    locationId,
    credentials: { token: () => credential },
  });
  await engine.forgetCopy();
  await writeEnrolment({ id, name, prefix, credential, locationId, demoPins: await demoPins() });
  window.location.assign("/till");
}

async function demoPins(): Promise<Enrolment["demoPins"]> {
  try {
    const response = await fetch("/api/v1/setup");
    const { demo }: { demo?: { users: { displayName: string; pin?: string }[] } } = await response.json();
    return demo && Object.fromEntries(demo.users.flatMap(({ displayName, pin }) => (pin ? [[displayName, pin]] : [])));
  } catch {
    return undefined;
  }
}
