import { useQuery } from "@tanstack/react-query";
import { useMemo } from "react";
import type { Branch } from "../../../api/wire";
import { useLocale } from "../../../language/format";
import { openApi } from "../../kit/server/Api";

/** The currencies and time zones that the server takes and this browser knows, as options for a branch's form. */
export function useChoices({ currency, timeZone }: Pick<Branch, "currency" | "timeZone">) {
  const locale = useLocale();
  const taken = useQuery({ queryKey: ["choices"], queryFn: () => openApi.get("/setup/choices") }).data;
  return useMemo(() => {
    const names = new Intl.DisplayNames(locale, { type: "currency" });
    const currencies = offered([...Intl.supportedValuesOf("currency"), currency], taken?.currencies);
    // Browsers leave UTC out of their list, and know some zones by an older name.
    const zones = offered([...Intl.supportedValuesOf("timeZone"), "UTC", timeZone], taken?.timeZones);
    return {
      currencies: currencies.map((value) => ({ value, label: `${value} · ${names.of(value)}` })),
      zones: zones.map((value) => ({ value, label: value.replaceAll("_", " ") })),
    };
  }, [locale, taken, currency, timeZone]);
}

/** Until the server has answered, the browser's own list stands in. */
function offered(known: string[], taken: string[] | undefined): string[] {
  return [...new Set(known)].filter((value) => value !== "" && (taken?.includes(value) ?? true));
}
