import { Button } from "@mantine/core";
import { Link } from "wouter";
import type { Schemas } from "../../../api/wire";
import { useStrings } from "../../../language/strings";
import { decimal } from "../../../money/money";
import { useRead } from "../../kit/data/queries";
import { usePost } from "../../kit/data/usePost";
import { Loaded } from "../../kit/feedback/Loaded";
import { ConfirmButton } from "../../kit/forms/ConfirmButton";
import { DialogButton } from "../../kit/forms/DialogButton";
import { Difference } from "../../kit/frame/Difference";
import { Facts } from "../../kit/frame/Facts";
import { Named } from "../../kit/frame/Named";
import { Card, Page } from "../../kit/frame/Page";
import { PrintButton } from "../../kit/frame/PrintButton";
import { Tag } from "../../kit/frame/Tag";
import { To } from "../../kit/frame/To";
import { useOffice } from "../../kit/session/context";
import { Table } from "../../kit/tables/Table";
import { sectionNames } from "../../kit/words/sectionNames";
import { words } from "../../kit/words/words";
import { presentCostOf } from "../costs/asReceived";
import { CorrectionForm } from "../costs/CorrectionForm";
import { costStrings } from "../costs/strings";
import { KINDS } from "../drafts/kinds";
import { stockKinds } from "../stock/strings";
import { useBatchColumn } from "../stock/useBatchColumn";
import { accountStrings } from "../suppliers/accountStrings";
import { EnterAgainButton } from "./EnterAgainButton";
import { documentStrings } from "./strings";

const FAMILIES = {
  grn: "grn",
  grn_reversal: "grn",
  supplier_return: "supplier_return",
  adjustment: "adjustment",
  count: "count",
  transfer_receipt: "transfer",
  transfer_cancel: "transfer",
  cost_correction: "grn",
  cost_setting: "adjustment",
} as const;

export default function DocumentPage({ id }: { id: string }) {
  return (
    <Loaded query={useRead("L/stock-documents/{id}", { id })}>{(document) => <DocumentView {...document} />}</Loaded>
  );
}

function DocumentView({ head, lines, charges }: Schemas["WholeStockDocument"]) {
  const t = useStrings(documentStrings);
  const w = useStrings(words);
  const c = useStrings(costStrings);
  const a = useStrings(accountStrings);
  const names = useStrings(sectionNames);
  const kinds = useStrings(stockKinds);
  const { formats, can } = useOffice();
  const post = usePost();
  const batchColumn = useBatchColumn(lines);
  const kind = head.costing ?? head.kind;
  const family = FAMILIES[kind];
  const isCount = kind === "count";
  const isStandingReceipt = kind === "grn" && !head.reversedBy;
  const statesCosts = isStandingReceipt || kind === "adjustment" || kind === "cost_setting";
  const costed = lines.filter((line) => kind === "cost_setting" || decimal(line.quantity).gt(0));
  const hasValue = kind !== "cost_correction";
  const valueTitle = kind === "cost_setting" ? c("valueChange") : w("value");
  const following = useRead("L/stock-documents", { refersTo: head.id }).data?.data ?? [];
  const corrections = following.filter(({ costing }) => costing === "cost_correction");
  const isEnteredAgain = following.some((later) => later.kind === "grn" && !later.reversedBy);
  const reverse = (reason: string) => post("grn.reverse", { grnId: head.id, reason }, t("reversedDone"));
  const unlessZero = (amount = "0") => !decimal(amount).eq(0) && formats.money(amount);
  const origin = `/office/${family === "transfer" ? "transfers" : "documents"}/${head.refersTo}`;
  return (
    <Page
      title={`${kinds(kind)} ${head.number}`}
      tag={head.reversedBy && <Tag tone="bad">{t("reversed")}</Tag>}
      parent={{ label: names(KINDS[family].section), to: KINDS[family].list }}
      actions={
        <>
          {statesCosts && costed.length > 0 && can("set_cost") && (
            <DialogButton label={c("correct")} title={c("correctTitle", head)} wide>
              <CorrectionForm id={head.id} lines={costed} tax={kind === "grn" ? charges?.tax : undefined} />
            </DialogButton>
          )}
          {head.reversedBy && !isEnteredAgain && can("post_grn") && (
            <EnterAgainButton head={head} lines={lines} charges={charges} />
          )}
          {isStandingReceipt && can("post_adjustment") && (
            <ConfirmButton
              label={t("reverse")}
              title={t("reverseTitle", { number: head.number })}
              warning={t("reverseWarning")}
              asksReason
              onConfirm={reverse}
            />
          )}
          {isStandingReceipt && can("manage_items") && (
            <Button component={Link} href={`/office/labels?receipt=${head.id}`} variant="default">
              {t("labels")}
            </Button>
          )}
          <PrintButton />
        </>
      }
    >
      <Card>
        <Facts
          facts={[
            [
              valueTitle,
              hasValue && (
                <strong key="value">
                  {lines.some((line) => line.costKnown) ? formats.money(head.value) : c("unknown")}
                </strong>
              ),
            ],
            [a("freightIncluded"), unlessZero(charges?.freight)],
            [w("tax"), unlessZero(charges?.tax)],
            [a(kind === "grn" ? "charged" : "credited"), unlessZero(charges?.tax) && unlessZero(charges?.total)],
            [a("due"), charges?.dueOn && formats.day(charges.dueOn)],
            [w("when"), formats.dateTime(head.occurredAt)],
            [w("who"), head.actorName],
            [t("approvedBy"), head.approverName],
            [
              w("supplier"),
              head.supplierId && <To href={`/office/suppliers/${head.supplierId}`}>{head.supplierName}</To>,
            ],
            [t("invoice"), head.invoiceNo],
            [kinds("order"), head.orderNumber && <To href={`/office/orders/${head.orderId}`}>{head.orderNumber}</To>],
            [t("follows"), head.refersTo && <To href={origin}>{head.refersToNumber}</To>],
            [
              t("reversal"),
              head.reversedBy && <To href={`/office/documents/${head.reversedBy}`}>{head.reversedByNumber}</To>,
            ],
            [
              c("corrections"),
              corrections.length > 0 &&
                corrections.map(({ id, number }) => (
                  <div key={id}>
                    <To href={`/office/documents/${id}`}>{number}</To>
                  </div>
                )),
            ],
            [w("reason"), head.reason],
            [w("note"), head.note],
          ]}
        />
      </Card>
      <Card>
        <Table<(typeof lines)[number]>
          rows={lines}
          whole
          link={({ itemId }) => `/office/items/${itemId}`}
          columns={[
            {
              title: w("item"),
              cell: (line) => (
                <Named
                  name={line.name}
                  details={[line.sku, line.packSize && c("packsOf", { size: formats.quantity(line.packSize) })]}
                />
              ),
            },
            batchColumn,
            {
              title: isCount ? t("counted") : w("quantity"),
              numeric: true,
              cell: (line) => formats.quantity(line.quantity),
            },
            isCount && {
              title: t("variance"),
              numeric: true,
              cell: (line) => <Difference value={line.moved} format={formats.quantity} />,
            },
            lines.some(presentCostOf) && {
              title: t("unitCost"),
              numeric: true,
              cell: ({ unitCost, correctedCost }) =>
                correctedCost ? (
                  <Named
                    name={formats.price(correctedCost)}
                    details={[unitCost && c("enteredAs", { cost: formats.price(unitCost) })]}
                  />
                ) : (
                  unitCost && formats.price(unitCost)
                ),
            },
            hasValue && {
              title: valueTitle,
              numeric: true,
              cell: (line) => (line.costKnown ? formats.money(line.value) : c("unknown")),
            },
          ]}
        />
      </Card>
    </Page>
  );
}
