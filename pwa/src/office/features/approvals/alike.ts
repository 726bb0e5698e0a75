import type { Role, Schemas } from "../../../api/wire";
import { atLeast } from "../../../policy/roles";
import { contentsOf, strangersIn } from "./contents";

type Held = Pick<Schemas["InboxEntry"], "type" | "reasons" | "needs" | "waitsFor" | "body" | "names">;

/** Held operations of one kind, held for the very same reasons. */
export interface Alike<Entry> {
  key: string;
  first: Entry;
  entries: Entry[];
}

/** What this role can approve as it stands, the largest group first. */
export function groupAlike<Entry extends Held>(held: Entry[], role: Role): Alike<Entry>[] {
  const groups = new Map<string, Alike<Entry>>();
  for (const entry of held.filter((each) => isReady(each, role))) {
    const key = JSON.stringify([entry.type, entry.reasons.map(({ message }) => message)]);
    const group = groups.get(key) ?? { key, first: entry, entries: [] };
    group.entries.push(entry);
    groups.set(key, group);
  }
  return [...groups.values()].sort((first, second) => second.entries.length - first.entries.length);
}

function isReady({ needs = "store_manager", waitsFor, body, names }: Held, role: Role): boolean {
  return atLeast(role, needs) && !waitsFor && strangersIn(contentsOf(body), names).length === 0;
}
