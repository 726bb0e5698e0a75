import { language } from "../../../language/language";
import { useStore } from "../../../state/useStore";
import { useRead } from "../../kit/data/queries";

/** The reports that this role may read, titled in its language. */
export function useReports() {
  return useRead("/reports", { language: useStore(language) }, { live: false });
}
