import type { Schemas } from "../../../api/wire";
import { addDays } from "../../../language/businessDay";
import { useStrings } from "../../../language/strings";
import { decimal } from "../../../money/money";
import { ActionButton } from "../../kit/forms/ActionButton";
import { Named } from "../../kit/frame/Named";
import { Card } from "../../kit/frame/Page";
import { useOffice } from "../../kit/session/context";
import { Table } from "../../kit/tables/Table";
import { words } from "../../kit/words/words";
import { costOf } from "./cost";
import { orderStrings } from "./strings";
import { useQuantityText } from "./useQuantityText";
import type { Suggestion } from "./useReasons";
import { useReasons } from "./useReasons";
import { useStartDraft } from "./useStartDraft";

const ROWS_AT_A_TIME = 10;

interface Props {
  title: string;
  /** All of one supplier. */
  rows: Suggestion[];
  transfers: Schemas["SuggestedTransfer"][];
}

export function SuggestedOrder({ title, rows, transfers }: Props) {
  const t = useStrings(orderStrings);
  const w = useStrings(words);
  const { formats, can, today, branches } = useOffice();
  const reasonsFor = useReasons();
  const quantityText = useQuantityText();
  const startDraft = useStartDraft();
  const lines = rows.filter(({ quantity }) => decimal(quantity).gt(0)).map(lineOf);
  const { supplierId, leadDays = 0 } = rows[0] ?? {};
  const expectedOn = supplierId && addDays(today, leadDays);

  function spareText({ itemId }: Suggestion) {
    const transfer = transfers.find((each) => each.itemId === itemId);
    const from = branches.find(({ id }) => id === transfer?.fromLocationId);
    return transfer && from && t("canSpare", { name: from.name, quantity: formats.quantity(transfer.quantity) });
  }

  return (
    <Card
      title={costOf(lines).gt(0) ? `${title} · ${formats.money(costOf(lines))}` : title}
      actions={
        can("manage_orders") &&
        lines.length > 0 && (
          <ActionButton variant="light" action={() => startDraft({ asOrder: true, supplierId, expectedOn, lines })}>
            {t("draftIt")}
          </ActionButton>
        )
      }
    >
      <Table
        rows={rows}
        step={ROWS_AT_A_TIME}
        link={({ itemId }) => `/office/items/${itemId}`}
        columns={[
          { title: w("item"), cell: (row) => <Named name={row.name} details={[reasonsFor(row), spareText(row)]} /> },
          { title: t("toOrder"), numeric: true, cell: (row) => quantityText(lineOf(row)) },
        ]}
      />
    </Card>
  );
}

function lineOf({ itemId, quantity, packSize, unitCost, supplierCode }: Suggestion) {
  return {
    itemId,
    quantity: decimal(quantity)
      .div(packSize ?? "1")
      .toFixed(),
    packSize,
    unitCost,
    supplierCode,
  };
}
