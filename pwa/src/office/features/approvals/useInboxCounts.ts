import { useRead } from "../../kit/data/queries";
import { useOffice } from "../../kit/session/context";

/** How much is waiting and how much is flagged, kept up to date. Nothing, for a role that has no inbox. */
export function useInboxCounts() {
  const { sees } = useOffice();
  return useRead("L/reviews/counts", {}, { enabled: sees("decide_approval") }).data;
}
