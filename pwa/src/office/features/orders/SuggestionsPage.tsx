import { PackageCheck } from "lucide-react";
import { useStrings } from "../../../language/strings";
import { groupBy } from "../../../money/groupBy";
import { useRead } from "../../kit/data/queries";
import { useNamed } from "../../kit/data/useCopy";
import { Empty } from "../../kit/feedback/Empty";
import { Loaded } from "../../kit/feedback/Loaded";
import { Card, Page } from "../../kit/frame/Page";
import { useOffice } from "../../kit/session/context";
import { sectionNames } from "../../kit/words/sectionNames";
import { NewDraftButton } from "../drafts/NewDraftButton";
import { Unfinished } from "../drafts/Unfinished";
import { OrderTabs } from "./OrderTabs";
import { SuggestedOrder } from "./SuggestedOrder";
import { SuggestedTransfer } from "./SuggestedTransfer";
import { orderStrings } from "./strings";
import type { Suggestion } from "./useReasons";

export default function SuggestionsPage() {
  const t = useStrings(orderStrings);
  const names = useStrings(sectionNames);
  const { can, branches } = useOffice();
  const suppliers = useNamed("suppliers");
  // Not live: each sale would have the whole catalogue forecast again.
  const due = useRead("L/reorder-suggestions", { due: true }, { live: false });
  const mayTransfer = can("change_every_branch") && branches.length > 1;
  const transfers =
    useRead("L/reorder-suggestions/transfers", {}, { enabled: mayTransfer && !!due.data?.data.length, live: false })
      .data?.data ?? [];

  function bySupplier(suggestions: Suggestion[]) {
    return [...groupBy(suggestions, ({ supplierId = "" }) => supplierId)]
      .map(([id, rows]) => ({ id, name: suppliers.nameOf(id) ?? "", rows }))
      .sort((first, second) => Number(!first.id) - Number(!second.id) || first.name.localeCompare(second.name));
  }

  return (
    <Page title={names("orders")} actions={<NewDraftButton kind="order" />}>
      <OrderTabs />
      <Unfinished kind="order" />
      <Loaded query={due}>
        {({ data }) =>
          data.length === 0 ? (
            <Card>
              <Empty icon={PackageCheck} title={t("nothingDue")} hint={t("nothingDueHint")} />
            </Card>
          ) : (
            <>
              {bySupplier(data).map(({ id, name, rows }) => (
                <SuggestedOrder key={id} title={id ? name : t("noSupplier")} rows={rows} transfers={transfers} />
              ))}
              {[...groupBy(transfers, ({ fromLocationId }) => fromLocationId)].map(([from, rows]) => (
                <SuggestedTransfer key={from} from={from} rows={rows} />
              ))}
            </>
          )
        }
      </Loaded>
    </Page>
  );
}
