import { limits } from "../../../api/limits";
import type { ReasonCode } from "../../../api/wire";
import { useStrings } from "../../../language/strings";
import { usePost } from "../../kit/data/usePost";
import { ActionButton } from "../../kit/forms/ActionButton";
import { useOffice } from "../../kit/session/context";
import type { InboxEntry } from "./inbox";
import { approvalStrings } from "./strings";

const FOR_THE_OWNER: ReasonCode[] = [
  "late_full_return",
  "rounding_adds_up",
  "left_over_limit",
  "opened_in_credit",
  "stock_changes_add_up",
  "uncosted_stock_left",
];

/** What may be a manager's own doing stays on the list until the Owner has seen it. */
export function useReviewable(entries: InboxEntry[]): InboxEntry[] {
  const { user } = useOffice();
  const isForOwner = ({ flags }: InboxEntry) => flags.some(({ code }) => FOR_THE_OWNER.includes(code));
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
