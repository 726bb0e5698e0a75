import { useInfiniteQuery } from "@tanstack/react-query";
import type { Schemas } from "../../../api/wire";
import { pagesOf, paging } from "../../kit/data/queries";
import type { Input } from "../../kit/server/routes";
import { useOffice } from "../../kit/session/context";

/** One branch's table has this shape too, with only that branch in it. */
export type ReportTable = Schemas["CombinedTable"];
type Wanted = Input<"get", "L/reports/{name}"> & { byBranch?: boolean };

const FIRST_ROWS = 250;
const FURTHER_ROWS = 1_000;
/** Some two hundred sheets of paper, and about as much as a browser lays out in reasonable time. */
const MOST_PRINTED_ROWS = 10_000;

/** A report as one table for each currency. All of them grow by a page together. */
export function useReportTables(wanted: Wanted, allBranches: boolean) {
  const { api, branch } = useOffice();

  async function read(cursor: string | undefined) {
    const input = { ...wanted, cursor, limit: cursor ? FURTHER_ROWS : FIRST_ROWS };
    const tables = allBranches
      ? (await api.get("/reports/{name}/combined", input)).data
      : [ofOneBranch(await api.get("L/reports/{name}", input))];
    return { data: tables, next: tables.find(({ next }) => next)?.next ?? null };
  }

  const query = useInfiniteQuery({
    ...paging<ReportTable>(read),
    queryKey: [branch.id, "report", wanted, allBranches],
  });
  const pages = pagesOf(query);

  async function fetchRest() {
    let latest = query;
    while (latest.hasNextPage && rowCountOf(pagesOf(latest).data) < MOST_PRINTED_ROWS) {
      latest = await query.fetchNextPage({ throwOnError: true });
    }
  }

  return {
    ...pages,
    data: pages.data && joined(pages.data),
    isCurrent: query.isSuccess && !query.isPlaceholderData,
    fetchRest,
  };
}

function ofOneBranch({ locationId, branchName, ...table }: Schemas["ReportTable"]): ReportTable {
  return {
    ...table,
    data: table.data.map((row) => ({ ...row, locationId })),
    branches: [{ locationId, branchName, totals: table.totals }],
  };
}

function rowCountOf(tables: ReportTable[] = []): number {
  return tables.reduce((count, { data }) => count + data.length, 0);
}

/** The first part of a table has its totals, and the last says whether there is more. */
function joined(parts: ReportTable[]): ReportTable[] {
  const tables = new Map<string, ReportTable>();
  for (const part of parts) {
    const before = tables.get(part.currency);
    tables.set(part.currency, before ? { ...before, data: [...before.data, ...part.data], next: part.next } : part);
  }
  return [...tables.values()];
}
