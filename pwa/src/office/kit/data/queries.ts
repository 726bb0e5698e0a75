import {
  type InfiniteData,
  keepPreviousData,
  type UseInfiniteQueryResult,
  useInfiniteQuery,
  useQuery,
} from "@tanstack/react-query";
import { Unreachable } from "../../../sync/Connection";
import type { Answer, Input, Route } from "../server/routes";
import { useOffice } from "../session/context";

const ROWS_PER_PAGE = 50;

interface Options {
  enabled?: boolean;
  /** Turn off for what is costly to work out, such as a report. */
  live?: boolean;
}

export function useRead<Name extends Route<"get">>(route: Name, input?: Input<"get", Name>, options: Options = {}) {
  const { api, branch } = useOffice();
  const { enabled, live = true } = options;
  return useQuery<Answer<"get", Name>>({
    queryKey: [branch.id, route, input],
    queryFn: () => api.read(route, input),
    enabled,
    meta: { live },
  });
}

type Page<Row> = { data: Row[]; next: string | null };
type RowOf<Name> = Answer<"get", Name> extends Page<infer Row> ? Row : never;

export interface Pages<Row> {
  data: Row[] | undefined;
  error: Error | null;
  refetch(): unknown;
  isFetchingMore?: boolean;
  fetchMore?(): unknown;
}

/** A list that grows a page at a time. The former pages stay in sight while a new search is under way. */
export function usePages<Name extends Route<"get">, Row = RowOf<Name>>(
  route: Name,
  input?: Input<"get", Name>,
): Pages<NoInfer<Row>> {
  const { api, branch } = useOffice();
  const query = useInfiniteQuery({
    ...paging<Row>((cursor) => api.read(route, Object.assign({ limit: ROWS_PER_PAGE, cursor }, input))),
    queryKey: [branch.id, route, input, "pages"],
    meta: { live: true },
  });
  return pagesOf(query);
}

export function paging<Row>(read: (cursor: string | undefined) => Promise<Page<Row>>) {
  return {
    queryFn: ({ pageParam }: { pageParam: string | undefined }) => read(pageParam),
    initialPageParam: undefined as string | undefined,
    getNextPageParam: (page: Page<Row>) => page.next,
    placeholderData: keepPreviousData,
  };
}

export function pagesOf<Row>(query: UseInfiniteQueryResult<InfiniteData<Page<Row>>>): Pages<Row> {
  return {
    data: query.data?.pages.flatMap((page) => page.data),
    error: query.error,
    refetch: query.refetch,
    isFetchingMore: query.isFetchingNextPage,
    fetchMore: query.hasNextPage ? query.fetchNextPage : undefined,
  };
}

/** While the server is out of reach, the device's own copy stands in for it. */
export function orOffline<Row>(pages: Pages<Row>, kept: () => Row[]): Pages<Row> {
  return !pages.data && pages.error instanceof Unreachable ? { ...pages, data: kept() } : pages;
}
