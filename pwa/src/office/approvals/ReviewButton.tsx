import { limits } from "../../api/limits";
import { useStrings } from "../../language/strings";
import { ActionButton } from "../forms/ActionButton";
import { usePost } from "../server/usePost";
import { useOffice } from "../session/context";
import type { InboxEntry } from "./Entry";
import { approvalStrings } from "./strings";

/** A late return of a whole sale is flagged for the Owner, and stays on the list until the Owner has seen it. */
export function useReviewable(entries: InboxEntry[]): InboxEntry[] {
  const { user } = useOffice();
  const isForOwner = ({ flags }: InboxEntry) => flags.some(({ code }) => code === "late_full_return");
  return entries
    .filter((entry) => user.role === "super_admin" || !isForOwner(entry))
    .slice(0, limits.operationsPerPush);
}

export function ReviewButton({ entries, label }: { entries: InboxEntry[]; label: string }) {
  const t = useStrings(approvalStrings);
  const post = usePost();
  const operationIds = useReviewable(entries).map(({ id }) => id);
  return (
    operationIds.length > 0 && (
      <ActionButton variant="default" action={() => post("flag.review", { operationIds }, t("reviewedDone"))}>
        {label}
      </ActionButton>
    )
  );
}
