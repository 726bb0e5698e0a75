import { Refused, Unreachable } from "./Connection";
import type { OutboxCounts } from "./Outbox";

/** `unauthorised`: the till was revoked or the session has ended. `failing`: the server or this device's storage. */
export type Link = "connecting" | "online" | "offline" | "unauthorised" | "failing";

export interface SyncStatus extends OutboxCounts {
  link: Link;
  lastError?: string;
  lastContactAt?: string;
  /** The most that was pending since the outbox was last empty, against which to show progress. */
  backlog: number;
  /** The first pull has reached its last page. */
  copyComplete: boolean;
}

export const INITIAL_STATUS: SyncStatus = {
  link: "connecting",
  pending: 0,
  pendingTraces: 0,
  held: 0,
  rejected: 0,
  backlog: 0,
  copyComplete: false,
};

export function linkAfter(error: unknown): Link {
  if (error instanceof Refused && (error.status === 401 || error.status === 403)) {
    return "unauthorised";
  }
  return error instanceof Unreachable ? "offline" : "failing";
}
