import type { Role } from "../api/wire";

const byAuthority: Role[] = ["auditor", "cashier", "store_manager", "super_admin"];

export function atLeast(role: Role, needed: Role): boolean {
  return byAuthority.indexOf(role) >= byAuthority.indexOf(needed);
}

export function higherRole(first: Role, second: Role): Role {
  return atLeast(first, second) ? first : second;
}
