import { useState } from "react";
import type { Schemas } from "../../../api/wire";

/** Which items a change is for. */
export type Chosen = Pick<Schemas["ItemChangeInput"], "itemIds" | "filter" | "exceptIds">;

export type Selection = ReturnType<typeof useSelection>;

const NONE = { ids: [] };

/**
 * Ticked rows outlast a search, so that items can be gathered from several. "All" belongs to the filter that it was
 * ticked under, and its `ids` are then the exceptions.
 */
export function useSelection(filter: Schemas["ItemFilter"]) {
  const [state, setState] = useState<{ ids: string[]; allOf?: string; archived?: boolean }>(NONE);
  const view = JSON.stringify(filter);
  const isStale = (state.allOf ?? view) !== view || (state.archived ?? filter.archived) !== filter.archived;
  if (isStale) {
    setState(NONE);
  }
  const { ids, allOf } = state;
  const isAll = allOf !== undefined;
  const chosen: Chosen = isAll ? { filter, exceptIds: ids } : { itemIds: ids };
  return {
    chosen,
    isAll,
    count: ids.length,
    has: (id: string) => ids.includes(id) !== isAll,
    toggle: (id: string) =>
      setState({
        allOf,
        archived: filter.archived,
        ids: ids.includes(id) ? ids.filter((other) => other !== id) : [...ids, id],
      }),
    selectAll: () => setState({ ids: [], allOf: view }),
    clear: () => setState(NONE),
  };
}
