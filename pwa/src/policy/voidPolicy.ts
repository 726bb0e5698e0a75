import type { Policy, Role } from "../api/wire";

const MINUTE_MS = 60_000;

export function voidNeeds(policy: Pick<Policy, "voidWindowMinutes">, soldAt: string, now: Date): Role {
  return within(policy.voidWindowMinutes, soldAt, now);
}

export function returnNeeds(policy: Pick<Policy, "returnWindowDays">, soldAt: string, now: Date): Role {
  return within(policy.returnWindowDays * 24 * 60, soldAt, now);
}

function within(windowMinutes: number, soldAt: string, now: Date): Role {
  return now.getTime() > Date.parse(soldAt) + windowMinutes * MINUTE_MS ? "super_admin" : "store_manager";
}
