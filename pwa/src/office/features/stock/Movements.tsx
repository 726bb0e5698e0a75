import { ArrowLeftRight } from "lucide-react";
import { useStrings } from "../../../language/strings";
import { decimal } from "../../../money/money";
import { usePages } from "../../kit/data/queries";
import { Empty } from "../../kit/feedback/Empty";
import { Difference } from "../../kit/frame/Difference";
import { Named } from "../../kit/frame/Named";
import { Card } from "../../kit/frame/Page";
import { useOffice } from "../../kit/session/context";
import { PagedTable } from "../../kit/tables/PagedTable";
import { words } from "../../kit/words/words";
import { costStrings } from "../costs/strings";
import { stockKinds, stockStrings } from "./strings";

const LISTS = { sale: "sales", stock_document: "documents", transfer: "transfers", review: "approvals" };

interface Props {
  of: { itemId: string } | { batchNo: string };
  showsBatch?: boolean;
  empty: string;
}

export function Movements({ of, showsBatch = false, empty }: Props) {
  const t = useStrings(stockStrings);
  const w = useStrings(words);
  const c = useStrings(costStrings);
  const kinds = useStrings(stockKinds);
  const { formats } = useOffice();
  const movements = usePages("L/stock-movements", of);
  return (
    <Card title={t("movements")}>
      <PagedTable
        pages={movements}
        link={({ kind, document, documentId, number }) =>
          // A return without a receipt has a number, but no sale to open. What a merge settled has no document.
          kind === "revaluation" || (document === "review" && (number || kind === "settlement"))
            ? undefined
            : `/office/${LISTS[document]}/${documentId}`
        }
        empty={<Empty icon={ArrowLeftRight} hint={empty} />}
        columns={[
          {
            title: w("document"),
            cell: ({ kind, quantity, number = "", party }) =>
              kind === "revaluation" ? (
                kinds(kind)
              ) : (
                <Named name={`${kinds(decimal(quantity).eq(0) ? "cost" : kind)} ${number}`} details={[party]} />
              ),
          },
          "batchNo" in of && { title: w("item"), cell: (movement) => movement.itemName },
          { title: w("when"), unbroken: true, cell: (movement) => formats.dateTime(movement.occurredAt) },
          showsBatch && { title: w("batch"), cell: (movement) => movement.batchNo },
          {
            title: t("change"),
            numeric: true,
            cell: (movement) => <Difference value={movement.quantity} format={formats.quantity} />,
          },
          { title: w("balance"), numeric: true, cell: (movement) => formats.quantity(movement.balance) },
          {
            title: w("value"),
            numeric: true,
            cell: (movement) => (movement.costKnown ? formats.money(movement.value) : c("unknown")),
          },
        ]}
      />
    </Card>
  );
}
