import { Button } from "@mantine/core";
import { v7 as uuidv7 } from "uuid";
import { useLocation } from "wouter";
import type { Schemas } from "../../../api/wire";
import { useStrings } from "../../../language/strings";
import { useCatalogue } from "../../kit/data/useCopy";
import { useFilters, withFilters } from "../../kit/filters/useFilters";
import { Card } from "../../kit/frame/Page";
import { useOffice } from "../../kit/session/context";
import { Table } from "../../kit/tables/Table";
import { words } from "../../kit/words/words";
import { KINDS } from "../drafts/kinds";
import { orderStrings } from "./strings";
import { useQuantityText } from "./useQuantityText";

const ROWS_AT_A_TIME = 5;
/** The lines travel in an address. Any more are suggested again once these are on their way. */
const MOST_LINES = 60;

export function SuggestedTransfer({ from, rows }: { from: string; rows: Schemas["SuggestedTransfer"][] }) {
  const t = useStrings(orderStrings);
  const w = useStrings(words);
  const { branch: here, branches } = useOffice();
  const { catalogue } = useCatalogue();
  const quantityText = useQuantityText();
  const [, navigate] = useLocation();
  const [, filter] = useFilters();

  function start() {
    const sent = rows.slice(0, MOST_LINES).toReversed();
    const item = sent.map(({ fromItemId }) => fromItemId).join(" ");
    const quantity = sent.map((line) => line.quantity).join(" ");
    // The draft is the sender's, so Back has to name the branch that this page is of.
    filter({ branch: here.id });
    navigate(
      withFilters(`${KINDS.transfer.list}/drafts/${uuidv7()}`, {
        new: "true",
        branch: from,
        to: here.id,
        item,
        quantity,
      }),
    );
  }

  return (
    <Card
      title={t("tooMuchAt", { name: branches.find(({ id }) => id === from)?.name ?? "" })}
      actions={
        <Button variant="light" onClick={start}>
          {t("transferIt")}
        </Button>
      }
    >
      <Table
        rows={rows}
        step={ROWS_AT_A_TIME}
        link={({ itemId }) => `/office/items/${itemId}`}
        columns={[
          { title: w("item"), cell: ({ itemId }) => catalogue.get(itemId)?.name },
          { title: t("toSend"), numeric: true, cell: quantityText },
        ]}
      />
    </Card>
  );
}
