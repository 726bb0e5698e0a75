import type { Schemas } from "../../../api/wire";
import { useStrings } from "../../../language/strings";
import { useRead } from "../../kit/data/queries";
import { Loaded } from "../../kit/feedback/Loaded";
import { useFilters } from "../../kit/filters/useFilters";
import { Page } from "../../kit/frame/Page";
import { sectionNames } from "../../kit/words/sectionNames";
import { type Copies, LabelMaker } from "./LabelMaker";
import { RecentPrints } from "./RecentPrints";
import { Waiting, WaitingLabels } from "./Waiting";

/** Starts empty, from one item, from the lines of a goods receipt, or from what has changed since the last print. */
export default function LabelsPage() {
  const names = useStrings(sectionNames);
  const [{ item, receipt, waiting }] = useFilters();
  const received = useRead("L/stock-documents/{id}", { id: receipt ?? "" }, { enabled: !!receipt, live: false });
  return (
    <Page title={names("labels")}>
      {!item && !receipt && <Waiting />}
      {waiting ? (
        <WaitingLabels key={waiting} changeId={waiting === "now" ? undefined : waiting} />
      ) : receipt ? (
        <Loaded query={received}>
          {({ lines }) => <LabelMaker initial={oneForEachUnit(lines)} usualKind="barcode" />}
        </Loaded>
      ) : (
        <LabelMaker initial={new Map(item ? [[item, 1]] : [])} usualKind="shelf" />
      )}
      <RecentPrints />
    </Page>
  );
}

/** Goods that came by weight get one label. */
function oneForEachUnit(lines: Schemas["StockDocumentLine"][]): Copies {
  const copies: Copies = new Map();
  for (const { itemId, quantity } of lines) {
    copies.set(itemId, (copies.get(itemId) ?? 0) + (Number.isInteger(Number(quantity)) ? Number(quantity) : 1));
  }
  return copies;
}
