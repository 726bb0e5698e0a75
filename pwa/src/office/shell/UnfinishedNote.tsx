import { Alert } from "@mantine/core";
import { useLocation } from "wouter";
import { useStrings } from "../../language/strings";
import { useRead } from "../kit/data/queries";
import { To } from "../kit/frame/To";
import { useOtherBranches } from "../kit/session/useOtherBranches";
import { shellStrings } from "./strings";

const THEIR_PAGE = "/office/items/branches";

/** Whichever form made a change, the Owner learns at once if some branch did not take it. */
export function UnfinishedNote() {
  const t = useStrings(shellStrings);
  const [path] = useLocation();
  const enabled = useOtherBranches().length > 0 && path !== THEIR_PAGE;
  const unfinished = useRead("/unfinished-changes", { limit: 1 }, { enabled, live: false });
  return (
    enabled &&
    !!unfinished.data?.data.length && (
      <Alert color="yellow" mb="md" py="xs" role="status" data-screen-only>
        {t("unfinished")} <To href={THEIR_PAGE}>{t("seeWhy")}</To>
      </Alert>
    )
  );
}
