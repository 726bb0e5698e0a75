import type { Item } from "../../../api/wire";
import { DecimalInput } from "../../../controls/DecimalInput";
import { useStrings } from "../../../language/strings";
import { decimal, sum } from "../../../money/money";
import { withFilters } from "../../kit/filters/useFilters";
import { DialogButton } from "../../kit/forms/DialogButton";
import { Form } from "../../kit/forms/Form";
import { HELP_BELOW } from "../../kit/forms/fields";
import { useForm } from "../../kit/forms/useForm";
import { Facts } from "../../kit/frame/Facts";
import { Card } from "../../kit/frame/Page";
import { Tag } from "../../kit/frame/Tag";
import { useOffice } from "../../kit/session/context";
import { Table } from "../../kit/tables/Table";
import { sectionNames } from "../../kit/words/sectionNames";
import { words } from "../../kit/words/words";
import { isCostKnown } from "../costs/doubts";
import { SetCostForm } from "../costs/SetCostForm";
import { costStrings } from "../costs/strings";
import { onOrderStrings } from "../on-order/strings";
import { useOnOrder } from "../on-order/useOrders";
import { Movements } from "./Movements";
import { stockStrings } from "./strings";
import { useHoldings, useLasting } from "./useHoldings";
import { useStock } from "./useStock";
import { WarningTag } from "./WarningTag";
import { expiryWarning, type Stock, warningsOn } from "./warnings";

export function ItemStock({ item }: { item: Item }) {
  const t = useStrings(stockStrings);
  const w = useStrings(words);
  const c = useStrings(costStrings);
  const names = useStrings(sectionNames);
  const { formats, today, can, branch } = useOffice();
  const holding = useHoldings(item.id).find(({ locationId }) => locationId === branch.id);
  const o = useStrings(onOrderStrings);
  const onOrder = useOnOrder().get(item.id);
  const lasting = useLasting();
  const stock = useStock(item.id);
  const loose = decimal(stock.onHand).minus(sum(stock.lots, (lot) => lot.onHand));
  const lots: Stock["lots"] = loose.eq(0) ? stock.lots : [...stock.lots, { batchNo: "", onHand: loose.toFixed() }];
  const onHand = (
    <>
      <strong>{formats.quantity(stock.onHand)}</strong>{" "}
      {warningsOn(stock, today).map((warning) => (
        <WarningTag key={warning} warning={warning} />
      ))}
    </>
  );
  return (
    <>
      <Card
        title={names("stock")}
        actions={
          <>
            {can("set_cost") && (
              <DialogButton label={c("set")} look="row">
                <SetCostForm item={item} stock={stock} />
              </DialogButton>
            )}
            {can("manage_items") && (
              <DialogButton label={t("setReorderLevel")} look="row">
                <ReorderForm stock={stock} />
              </DialogButton>
            )}
          </>
        }
      >
        <Facts
          facts={[
            [t("onHand"), onHand],
            [o("onOrder"), onOrder?.gt(0) && formats.quantity(onOrder)],
            [
              t("averageCost"),
              isCostKnown(stock) ? (
                formats.price(stock.averageCost)
              ) : (
                <Tag key="cost" tone="warning">
                  {c("unknown")}
                </Tag>
              ),
            ],
            [w("value"), isCostKnown(stock) && formats.money(stock.value)],
            [t("weeklySales"), holding && formats.quantity(holding.weeklySales)],
            [t("lasts"), holding && lasting(holding)],
            [t("reorderLevel"), stock.reorderLevel ? formats.quantity(stock.reorderLevel) : w("none")],
            [t("maximumLevel"), stock.maximumLevel && formats.quantity(stock.maximumLevel)],
          ]}
        />
      </Card>
      {stock.lots.length > 0 && (
        <Card title={t("lots")}>
          <Table
            rows={lots}
            link={({ batchNo }) => batchNo && withFilters("/office/stock/trace", { batchNo })}
            columns={[
              { title: w("batch"), cell: (lot) => lot.batchNo || t("noBatch") },
              {
                title: w("expires"),
                cell: ({ expiresOn }) =>
                  expiresOn && (
                    <>
                      {formats.day(expiresOn)} <WarningTag warning={expiryWarning(expiresOn, today)} />
                    </>
                  ),
              },
              { title: t("onHand"), numeric: true, cell: (lot) => formats.quantity(lot.onHand) },
            ]}
          />
        </Card>
      )}
      <Movements of={{ itemId: item.id }} showsBatch={item.tracksLots} empty={t("noMovements")} />
    </>
  );
}

function ReorderForm({ stock }: { stock: Stock }) {
  const t = useStrings(stockStrings);
  const { api } = useOffice();
  const form = useForm({ reorderLevel: stock.reorderLevel, maximumLevel: stock.maximumLevel });
  return (
    <Form form={form} onSubmit={(body) => api.put("L/stock/{itemId}/levels", { itemId: stock.id, body })}>
      <DecimalInput
        label={t("reorderLevel")}
        description={t("reorderHelp")}
        places={3}
        data-autofocus
        {...HELP_BELOW}
        {...form.value("reorderLevel")}
      />
      <DecimalInput
        label={t("maximumLevel")}
        description={t("maximumHelp")}
        places={3}
        {...HELP_BELOW}
        {...form.value("maximumLevel")}
      />
    </Form>
  );
}
