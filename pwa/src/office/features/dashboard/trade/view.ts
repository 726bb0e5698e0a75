import { useQuery } from "@tanstack/react-query";
import type { Schemas } from "../../../../api/wire";
import type { Formats } from "../../../../language/format";
import { language } from "../../../../language/language";
import { useStore } from "../../../../state/useStore";
import type { Days, Period } from "../../../kit/filters/periods";
import { type Filters, withFilters } from "../../../kit/filters/useFilters";
import { useOffice } from "../../../kit/session/context";

/** What the dashboard's cards are about: a period, and a branch or all those of one currency. */
export interface View {
  days: Days;
  period: Period | undefined;
  isWhole: boolean;
  currency: string;
  formats: Formats;
}

export const periodOf = ({ period, days }: View): Filters => (period ? { period } : { ...days });

export function reportAddress(view: View, name: string, filters: Filters): string {
  return withFilters(`/office/reports/${name}`, { ...filters, all: view.isWhole ? "true" : "" });
}

const FIRST_ROWS = 5;

type Table = Pick<Schemas["ReportTable"], "data" | "totals">;

/** The head of a report, read from the report itself so that the two cannot differ. */
export function useFirstRows(view: View, name: string, days: Days, refetchInterval?: number) {
  const { api, branch } = useOffice();
  const wanted = { name, ...days, limit: FIRST_ROWS, language: useStore(language) };
  const currency = view.isWhole ? view.currency : undefined;
  return useQuery({
    queryKey: [branch.id, "first rows", wanted, currency],
    queryFn: async (): Promise<Table> =>
      currency
        ? ((await api.get("/reports/{name}/combined", { ...wanted, currency })).data[0] ?? { data: [], totals: {} })
        : api.get("L/reports/{name}", wanted),
    refetchInterval,
  });
}
