import type { Branch, Schemas } from "../../../api/wire";
import { useStrings } from "../../../language/strings";
import { useRead } from "../../kit/data/queries";
import { useOffice } from "../../kit/session/context";
import { stockStrings } from "./strings";

export type Holding = Schemas["BranchStock"] & { branch: Branch };

const MOST_BRANCHES = 1_000;
const MOST_DAYS_SHOWN = 20;
const DAYS_IN_A_YEAR = 365;

/** What each active branch that the reader may see has of an item. Nothing for someone who sees no stock. */
export function useHoldings(itemId: string): Holding[] {
  const { branch: here, branches, sees } = useOffice();
  const wanted = { itemId, locationId: here.id, limit: MOST_BRANCHES };
  // Not live: it visits every branch, and each sale here would set it off again.
  const rows = useRead("/stock", wanted, { enabled: sees("stock_reports"), live: false }).data?.data ?? [];
  return rows.flatMap((row) => {
    const branch = branches.find(({ id }) => id === row.locationId);
    return branch?.active ? { ...row, branch } : [];
  });
}

/** How long a branch's stock would last, in words. */
export function useLasting() {
  const t = useStrings(stockStrings);
  return ({ daysLeft, onHand }: Holding) => {
    const days = Number(daysLeft);
    if (Number(onHand) <= 0) {
      return t("noneLeft");
    }
    if (daysLeft === undefined) {
      return t("notSelling");
    }
    if (days > DAYS_IN_A_YEAR) {
      return t("overAYear");
    }
    return days > MOST_DAYS_SHOWN ? t("weeks", { count: Math.floor(days / 7) }) : t("days", { count: days });
  };
}
