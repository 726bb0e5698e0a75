import { useRead } from "../../kit/data/queries";
import { useOtherBranches } from "../../kit/session/useOtherBranches";

/** What waits for the Owner between branches, whichever branch they are looking at. */
export function useSharingCounts() {
  const options = { enabled: useOtherBranches().length > 0, live: false };
  return {
    unfinishedChanges: useRead("/unfinished-changes", {}, options).data?.data.length ?? 0,
    doubtfulLinks: useRead("/links", {}, options).data?.count ?? 0,
  };
}
