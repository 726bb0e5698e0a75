import { useStrings } from "../../../language/strings";
import { decimal } from "../../../money/money";
import { Named } from "../../kit/frame/Named";
import { Card } from "../../kit/frame/Page";
import { useOffice } from "../../kit/session/context";
import { Table } from "../../kit/tables/Table";
import { words } from "../../kit/words/words";
import { MismatchTags } from "../on-order/MismatchTags";
import type { Order, OrderLine } from "../on-order/orders";
import { unitsOf } from "../on-order/orders";
import { costOf } from "./cost";
import { orderStrings } from "./strings";
import { useQuantityText } from "./useQuantityText";

export function OrderLines({ order: { lines, unordered, receipts } }: { order: Order }) {
  const t = useStrings(orderStrings);
  const w = useStrings(words);
  const { formats } = useOffice();
  const quantityText = useQuantityText();
  const rows: OrderLine[] = [...lines, ...unordered.map((goods) => ({ ...goods, sku: "", quantity: "0" }))];
  const isOrdered = (line: OrderLine) => unitsOf(line).gt(0);

  function mismatchOf(line: OrderLine) {
    const over = decimal(line.received).minus(unitsOf(line));
    return {
      isOrdered: isOrdered(line),
      short: over.lt(0) ? over.neg().toFixed() : undefined,
      extra: over.gt(0) ? over.toFixed() : undefined,
    };
  }

  return (
    <Card>
      <Table<OrderLine>
        rows={rows}
        whole
        link={({ itemId }) => `/office/items/${itemId}`}
        columns={[
          { title: w("item"), cell: (line) => <Named name={line.name} details={[line.supplierCode ?? line.sku]} /> },
          { title: t("ordered"), numeric: true, cell: (line) => isOrdered(line) && quantityText(line) },
          { title: t("cost"), numeric: true, cell: ({ unitCost }) => unitCost && formats.price(unitCost) },
          { title: w("total"), numeric: true, cell: (line) => line.unitCost && formats.money(costOf([line])) },
          receipts.length > 0 && {
            title: t("received"),
            numeric: true,
            cell: (line) => formats.quantity(line.received),
          },
          receipts.length > 0 && {
            title: w("status"),
            cell: (line) => !unitsOf(line).eq(line.received) && <MismatchTags mismatch={mismatchOf(line)} />,
          },
        ]}
      />
    </Card>
  );
}
