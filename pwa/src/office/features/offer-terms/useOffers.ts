import { useLiveQuery } from "dexie-react-hooks";
import type { Offer } from "../../../api/wire";
import { useOffice } from "../../kit/session/context";

const NONE_YET: Offer[] = [];

/** The device's own copy of the branch's offers. */
export function useOffers(): Offer[] {
  const { db } = useOffice().engine;
  return useLiveQuery(() => db.offers.toArray(), [db], NONE_YET);
}
