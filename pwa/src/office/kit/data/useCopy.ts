import { useLiveQuery } from "dexie-react-hooks";
import { coloursOf } from "../../../catalogue/colours";
import { useStore } from "../../../state/useStore";
import { useOffice } from "../session/context";

/** The device's own copy of the branch's items, which is there offline too. */
export function useCatalogue() {
  return useStore(useOffice().engine.items.state);
}

/** One of the copy's short lists: those in use, by name, and the name of any, archived or not. */
export function useNamed(table: "categories" | "units" | "suppliers" | "customers" | "taxGroups") {
  const { db } = useOffice().engine;
  const all =
    useLiveQuery<{ id: string; name: string; archived: boolean }[]>(() => db[table].toArray(), [db, table]) ?? [];
  const names = new Map(all.map(({ id, name }) => [id, name]));
  return {
    inUse: all.filter(({ archived }) => !archived).sort((first, second) => first.name.localeCompare(second.name)),
    nameOf: (id: string | undefined) => names.get(id ?? ""),
  };
}

/** Each category's colour on the tills, by its id. */
export function useColours() {
  const { db } = useOffice().engine;
  return coloursOf(useLiveQuery(() => db.categories.toArray(), [db]) ?? []);
}
