import { useSearchParams } from "wouter";

export type Filters = Partial<Record<string, string>>;

/** A view's filters live in its address, so that it can be linked to and the Back button returns to it. */
export function useFilters(): [Filters, (changes: Filters) => void] {
  const [search, setSearch] = useSearchParams();
  // From the address itself, because a search field reports its text some time after it was drawn.
  const change = (changes: Filters) =>
    setSearch(present({ ...Object.fromEntries(new URLSearchParams(location.search)), ...changes }), { replace: true });
  return [Object.fromEntries(search), change];
}

/** The order that the address asks for, if it is one of those that the list can be put in. */
export function useSort<const Order extends string>(orders: readonly Order[]) {
  const [{ sort, descending }] = useFilters();
  const chosen = oneOf(orders, sort);
  return { sort: chosen, descending: chosen && !!descending };
}

export function withFilters(path: string, filters: Filters): string {
  const search = present(filters);
  return search.size > 0 ? `${path}?${search}` : path;
}

/** An address can say anything. */
export function oneOf<const Choice extends string>(choices: readonly Choice[], given: string | undefined) {
  return choices.find((choice) => choice === given);
}

function present(filters: Filters): URLSearchParams {
  return new URLSearchParams(Object.entries(filters).flatMap(([name, value]) => (value ? [[name, value]] : [])));
}
