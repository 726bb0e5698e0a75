import { useRead } from "../../kit/data/queries";
import { useOffice } from "../../kit/session/context";
/** A shop that has never had gift cards or points is shown nothing of them. */
export function useCardsInUse() {
  const { sees } = useOffice();
  return useRead("L/cards-in-use", undefined, { enabled: sees("manage_cards"), live: false }).data;
}
