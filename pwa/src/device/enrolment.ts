import type { Table } from "dexie";
import { ReopeningDatabase } from "../sync/ReopeningDatabase";
import { browserPlatform } from "./browserPlatform";

/** What makes this device a till. */
export interface Enrolment {
  id: string;
  name: string;
  prefix: string;
  credential: string;
  locationId: string;
  /** By display name, on a demo server only. */
  demoPins?: Record<string, string>;
}

const device = new ReopeningDatabase("flux-device", browserPlatform);
device.version(1).stores({ enrolment: "" });
const table: Table<Enrolment, "till"> = device.table("enrolment");

export function readEnrolment(): Promise<Enrolment | undefined> {
  return table.get("till");
}

export async function writeEnrolment(enrolment: Enrolment) {
  await table.put(enrolment, "till");
}

/** One for each branch, so that a device enrolled there again still has its outbox. */
export function tillDatabaseName(locationId: string): string {
  return `flux-till-${locationId}`;
}
