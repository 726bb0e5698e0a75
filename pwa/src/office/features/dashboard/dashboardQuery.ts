import { queryOptions } from "@tanstack/react-query";
import type { Api } from "../../kit/server/Api";

/** By the clock rather than at every sale, since a dashboard may stand open all day. */
const REFRESH_MS = 30_000;

export function dashboardQuery(api: Api, locationId: string) {
  return queryOptions({
    queryKey: [locationId, "dashboard"],
    queryFn: () => api.get("L/dashboard", { locationId }),
    refetchInterval: REFRESH_MS,
  });
}
