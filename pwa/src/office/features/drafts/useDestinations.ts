import { useLiveQuery } from "dexie-react-hooks";
import { useOffice } from "../../kit/session/context";

/** The other branches. A manager knows them by name alone. */
export function useDestinations() {
  const { db } = useOffice().engine;
  return useLiveQuery(() => db.read("destinations"), [db])?.branches ?? [];
}
