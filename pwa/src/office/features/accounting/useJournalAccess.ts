import { useOffice } from "../../kit/session/context";

/** A manager has the journal only where managers may export. An auditor looks, and downloads nothing. */
export function useJournalAccess() {
  const { user, branch, can } = useOffice();
  const mayLook = user.grants.read_journal !== "if" || branch.policy.managerMayExport;
  return { mayLook, mayDownload: mayLook && can("read_journal") };
}
