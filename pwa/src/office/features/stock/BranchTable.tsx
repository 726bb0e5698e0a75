import { Button } from "@mantine/core";
import { v7 as uuidv7 } from "uuid";
import { useLocation } from "wouter";
import { formatsFor, useLocale } from "../../../language/format";
import { useStrings } from "../../../language/strings";
import { useFilters, withFilters } from "../../kit/filters/useFilters";
import { useOffice } from "../../kit/session/context";
import { Table } from "../../kit/tables/Table";
import { words } from "../../kit/words/words";
import { itemStrings } from "../items/strings";
import { transfersAmong } from "./sharingOut";
import { stockStrings } from "./strings";
import { type Holding, useLasting } from "./useHoldings";

/** An item's stock, price and rate of sale in each branch. One that is short is offered a transfer. */
export function BranchTable({ holdings }: { holdings: Holding[] }) {
  const t = useStrings(stockStrings);
  const i = useStrings(itemStrings);
  const w = useStrings(words);
  const { branch: here, formats, can } = useOffice();
  const locale = useLocale();
  const lasting = useLasting();
  const [, navigate] = useLocation();
  const [, filter] = useFilters();
  const ratesDiffer = new Set(holdings.map(({ taxRate }) => taxRate)).size > 1;
  const transfers = transfersAmong(holdings, (from, to) => from.branch.currency === to.branch.currency);

  function offer(short: Holding) {
    const transfer = transfers.get(short);
    if (!transfer) {
      return null;
    }
    const { from, quantity } = transfer;
    const draft = { new: "true", branch: from.locationId, to: short.locationId, item: from.itemId, quantity };
    return (
      <Button
        variant="light"
        size="compact-sm"
        onClick={() => {
          // The draft is the sender's, so Back has to name the branch that this page is of.
          filter({ branch: here.id });
          navigate(withFilters(`/office/transfers/drafts/${uuidv7()}`, draft));
        }}
      >
        {t("sendFrom", { quantity: formats.quantity(quantity), name: from.branch.name })}
      </Button>
    );
  }

  return (
    <Table
      rows={holdings}
      actions={can("create_transfer") && offer}
      columns={[
        { title: w("branch"), cell: ({ branch }) => branch.name },
        {
          title: w("price"),
          numeric: true,
          cell: ({ branch, price }) => (price ? formatsFor(locale, branch).price(price) : w("none")),
        },
        ratesDiffer && { title: i("taxRate"), numeric: true, cell: ({ taxRate }) => formats.percent(taxRate) },
        { title: t("onHand"), numeric: true, cell: ({ onHand }) => formats.quantity(onHand) },
        { title: t("weeklySales"), numeric: true, cell: ({ weeklySales }) => formats.quantity(weeklySales) },
        { title: t("lasts"), numeric: true, cell: lasting },
      ]}
    />
  );
}
