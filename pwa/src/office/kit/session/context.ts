import { createContext, useContext } from "react";
import type { Branch, Schemas } from "../../../api/wire";
import type { Formats } from "../../../language/format";
import type { SyncEngine } from "../../../sync/SyncEngine";
import type { Api } from "../server/Api";

export type User = Schemas["User"];
export type Capability = Schemas["Capability"];

/** Who is signed in, and the branch that they are looking at. */
export interface Office {
  user: User;
  branch: Branch;
  branches: Branch[];
  api: Api;
  engine: SyncEngine;
  formats: Formats;
  /** The branch's business day. */
  today: string;
  sees(capability: Capability): boolean;
  can(capability: Capability): boolean;
}

export const OfficeContext = createContext<Office | undefined>(undefined);

export function useOffice(): Office {
  const office = useContext(OfficeContext);
  if (!office) {
    throw new Error("This screen needs someone to be signed in");
  }
  return office;
}

export function sees(user: User, capability: Capability): boolean {
  return (user.grants[capability] ?? "no") !== "no";
}

export function can(user: User, capability: Capability): boolean {
  return sees(user, capability) && user.grants[capability] !== "view";
}
