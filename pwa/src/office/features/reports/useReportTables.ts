import { useInfiniteQuery } from "@tanstack/react-query";
import type { Schemas } from "../../../api/wire";
import { pagesOf, paging } from "../../kit/data/queries";
import type { Input } from "../../kit/server/routes";
import { useOffice } from "../../kit/session/context";

type ReportTable = Schemas["ReportTable"];
type Wanted = Input<"get", "L/reports/{name}">;

const FIRST_ROWS = 250;
const FURTHER_ROWS = 1_000;
const BRANCHES_PER_PAGE = 10;
/** Some two hundred sheets of paper, and about as much as a browser lays out in reasonable time. */
const MOST_PRINTED_ROWS = 10_000;

/** A report as one table for each branch, since their currencies may differ. It pages by rows, or else by branches. */
export function useReportTables(wanted: Wanted, allBranches: boolean) {
  const { api, branch } = useOffice();

  async function read(cursor: string | undefined) {
    if (allBranches) {
      return api.get("/reports/{name}", { ...wanted, cursor, limit: BRANCHES_PER_PAGE });
    }
    const table = await api.get("L/reports/{name}", { ...wanted, cursor, limit: cursor ? FURTHER_ROWS : FIRST_ROWS });
    return { data: [table], next: table.next };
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

function rowCountOf(tables: ReportTable[] = []): number {
  return tables.reduce((count, { data }) => count + data.length, 0);
}

/** The first part of a branch's table has its totals, and the last says whether there is more. */
function joined(parts: ReportTable[]): ReportTable[] {
  const tables = new Map<string, ReportTable>();
  for (const part of parts) {
    const before = tables.get(part.locationId);
    tables.set(part.locationId, before ? { ...before, data: [...before.data, ...part.data], next: part.next } : part);
  }
  return [...tables.values()];
}
