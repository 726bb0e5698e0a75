import type { Schemas } from "../../../api/wire";
import { useRead } from "../../kit/data/queries";
import type { Loadable } from "../../kit/feedback/Loaded";
import { useOtherBranches } from "../../kit/session/useOtherBranches";

/** The other branches that have an offer. Only the Owner is told of any. */
export function useElsewhere(id: string): Loadable<Schemas["OfferElsewhere"][]> {
  const enabled = useOtherBranches().length > 0;
  const query = useRead("L/offers/{id}/branches", { id }, { enabled, live: false });
  return { data: enabled ? query.data?.data : [], error: query.error, refetch: query.refetch };
}
