import { limits } from "../../../api/limits";
import type { Operation } from "../../../api/wire";

/** Room for the batch's own brackets. */
const ENVELOPE_BYTES = 1_024;

export interface RescueFile {
  locationId: string;
  operations: Operation[];
}

/** Only the outline is checked. The server judges each operation, and its proof, as if the till had sent it. */
export function readRescueFile(text: string): RescueFile | undefined {
  try {
    const { locationId, operations } = JSON.parse(text);
    return typeof locationId === "string" && Array.isArray(operations) ? { locationId, operations } : undefined;
  } catch {
    return undefined;
  }
}

/** In their order, within both of a push's limits. */
export function intoPushes(operations: Operation[]): Operation[][] {
  const pushes: Operation[][] = [];
  let room = 0;
  for (const operation of operations) {
    const bytes = new TextEncoder().encode(JSON.stringify(operation)).length + 1;
    if (bytes > room || pushes.at(-1)?.length === limits.operationsPerPush) {
      pushes.push([]);
      room = limits.bytesPerPush - ENVELOPE_BYTES;
    }
    pushes.at(-1)?.push(operation);
    room -= bytes;
  }
  return pushes;
}
