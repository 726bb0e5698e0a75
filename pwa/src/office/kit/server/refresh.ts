import { type Query, QueryCache, QueryClient } from "@tanstack/react-query";
import { Unreachable } from "../../../sync/Connection";
import { Problem } from "./Api";

/** The browser's idea of being online is not trusted: a query asks, and the sync engine says when to ask again. */
export const queries = new QueryClient({
  queryCache: new QueryCache({ onError: noticeNewRule }),
  defaultOptions: { queries: { networkMode: "always", retry: false } },
});

/** The Owner has just required a second factor. Reading the session again leads to setting one up. */
function noticeNewRule(error: Error) {
  if (error instanceof Problem && error.answer.code === "second_factor_required") {
    refresh((query) => query.queryKey[0] === "session");
  }
}

/** After this person changed something. */
export function refreshAll() {
  refresh(() => true);
}

/** After anyone changed something in the branch, which on a busy day is every second. */
export function refreshLive() {
  refresh((query) => query.meta?.live === true || query.state.error instanceof Unreachable);
}

const dueAgain = new WeakSet<Query>();

/**
 * An answer that is on its way may predate the change, so another request follows it. Cancelling it instead would
 * leave a slow line with no answer at all while the changes keep coming.
 */
function refresh(predicate: (query: Query) => boolean) {
  for (const query of queries.getQueryCache().findAll({ type: "active", predicate })) {
    const askAgain = () => {
      dueAgain.delete(query);
      void queries.refetchQueries({ type: "active", predicate: (each) => each === query }, { cancelRefetch: false });
    };
    if (query.state.fetchStatus !== "fetching") {
      askAgain();
    } else if (!dueAgain.has(query)) {
      dueAgain.add(query);
      void query.promise?.then(askAgain, askAgain);
    }
  }
}
