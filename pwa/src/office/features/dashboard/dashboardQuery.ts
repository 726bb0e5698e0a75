import { queryOptions } from "@tanstack/react-query";
import { type Days, lastsAtMost } from "../../kit/filters/periods";
import type { Api } from "../../kit/server/Api";

/** By the clock rather than at every sale, since a dashboard may stand open all day. */
const REFRESH_MS = 30_000;
const SLOW_REFRESH_MS = 300_000;

/** A longer period costs more to add up, and a sale changes it less. */
export const refreshOver = (days: Days) => (lastsAtMost(1, days) ? REFRESH_MS : SLOW_REFRESH_MS);

export function toDoQuery(api: Api, locationId: string) {
  return queryOptions({
    queryKey: [locationId, "to-do"],
    queryFn: () => api.get("L/dashboard/to-do", { locationId }),
    refetchInterval: REFRESH_MS,
  });
}

/** One for each currency. */
export function tradeQuery(api: Api, locationId: string, days: Days, isWhole: boolean) {
  return queryOptions({
    queryKey: [locationId, "trade", days, isWhole],
    queryFn: async () =>
      isWhole ? (await api.get("/dashboard/trade", days)).data : [await api.get("L/dashboard/trade", days)],
    refetchInterval: refreshOver(days),
  });
}
