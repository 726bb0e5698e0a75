import { keepPreviousData, useQuery } from "@tanstack/react-query";
import type { Schemas } from "../../../api/wire";
import type { Input } from "../../kit/server/routes";
import { useOffice } from "../../kit/session/context";

/** A report's headline figures and chart, for each currency. */
export function useOverviews(
  wanted: Input<"get", "L/reports/{name}/overview">,
  allBranches: boolean,
  enabled: boolean,
) {
  const { api, branch } = useOffice();

  async function read(): Promise<Schemas["Overview"][]> {
    if (allBranches) {
      const { data } = await api.get("/reports/{name}/combined/overview", { ...wanted });
      return data;
    }
    const overview = await api.get("L/reports/{name}/overview", { ...wanted });
    return [overview];
  }

  const query = useQuery({
    queryKey: [branch.id, "overview", wanted, allBranches],
    queryFn: read,
    placeholderData: keepPreviousData,
    enabled,
  });
  return { ...query, isSettled: !enabled || !query.isFetching };
}
