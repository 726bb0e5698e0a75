import { Alert } from "@mantine/core";
import { useLiveQuery } from "dexie-react-hooks";
import { useStrings } from "../../../language/strings";
import { type Decimal, decimal } from "../../../money/money";
import { useRead } from "../../kit/data/queries";
import { usePost } from "../../kit/data/usePost";
import { Loaded } from "../../kit/feedback/Loaded";
import { ConfirmButton } from "../../kit/forms/ConfirmButton";
import { DialogButton } from "../../kit/forms/DialogButton";
import { Facts } from "../../kit/frame/Facts";
import { Named } from "../../kit/frame/Named";
import { Card, Page } from "../../kit/frame/Page";
import { PrintButton } from "../../kit/frame/PrintButton";
import { To } from "../../kit/frame/To";
import { useOffice } from "../../kit/session/context";
import { Table } from "../../kit/tables/Table";
import { sectionNames } from "../../kit/words/sectionNames";
import { words } from "../../kit/words/words";
import { useBatchColumn } from "../stock/useBatchColumn";
import { ReceiveForm } from "./ReceiveForm";
import { Signatures } from "./Signatures";
import { transferStrings } from "./strings";
import { TransferStatus } from "./TransferStatus";
import { FATES, inTransit, readTransfers, type Transfer, type TransferLine } from "./transfer";

export default function TransferPage({ id }: { id: string }) {
  const { db } = useOffice().engine;
  const kept = useLiveQuery(
    async () => (await readTransfers(db)).find((transfer) => transfer.id === id) ?? null,
    [db, id],
  );
  const fresh = useRead("L/transfers/{id}", { id }, { enabled: kept === null });
  return (
    <Loaded query={{ ...fresh, data: kept ?? fresh.data }}>
      {(transfer) => <TransferView transfer={transfer} isAhead={kept?.isAhead} />}
    </Loaded>
  );
}

function TransferView({ transfer, isAhead }: { transfer: Transfer; isAhead?: boolean }) {
  const t = useStrings(transferStrings);
  const w = useStrings(words);
  const names = useStrings(sectionNames);
  const { branch, formats, can } = useOffice();
  const post = usePost();
  const { id, number, direction, peerName, lines } = transfer;
  const batchColumn = useBatchColumn(lines);
  const receipts = useRead("L/stock-documents", { refersTo: id }).data?.data ?? [];
  const isOnTheWay = transfer.status === "in_transit";
  const cancel = (reason: string) => post("transfer.cancel", { transferId: id, reason }, t("cancelledDone"));
  const figure = (title: string, quantityOf: (line: TransferLine) => Decimal) =>
    lines.some((line) => decimal(quantityOf(line)).gt(0)) && {
      title,
      numeric: true,
      cell: (line: TransferLine) => formats.quantity(quantityOf(line)),
    };

  return (
    <Page
      title={t("title", { number })}
      tag={
        <span data-screen-only>
          <TransferStatus transfer={transfer} />
        </span>
      }
      lead={<span data-print-only>{t("deliveryNote")}</span>}
      parent={{ label: names("transfers"), to: "/office/transfers" }}
      actions={
        <>
          {isOnTheWay && direction === "out" && can("create_transfer") && (
            <ConfirmButton label={t("cancel")} warning={t("cancelWarning")} asksReason onConfirm={cancel} />
          )}
          <PrintButton label={t("deliveryNote")} />
          {isOnTheWay && direction === "in" && can("receive_transfer") && (
            <DialogButton label={t("receive")} title={t("receiveTitle", { number })} look="main" wide>
              <ReceiveForm transfer={transfer} />
            </DialogButton>
          )}
        </>
      }
    >
      {isAhead && (
        <Alert color="yellow" role="note" data-screen-only>
          {t("unsent")}
        </Alert>
      )}
      <Card>
        <Facts
          facts={[
            [t("from"), direction === "out" ? branch.name : peerName],
            [t("to"), direction === "out" ? peerName : branch.name],
            [t("sent"), `${formats.dateTime(transfer.dispatchedAt)}\n${transfer.dispatchedBy}`],
            [w("note"), transfer.note],
            [
              t("documents"),
              receipts.length > 0 &&
                receipts.map((receipt) => (
                  <div key={receipt.id}>
                    <To href={`/office/documents/${receipt.id}`}>{receipt.number}</To>
                  </div>
                )),
            ],
          ]}
        />
      </Card>
      <Card>
        <Table<TransferLine>
          rows={lines}
          whole
          columns={[
            { title: w("item"), cell: ({ item, unit }) => <Named name={item.name} details={[item.sku, unit?.name]} /> },
            batchColumn,
            figure(t("sent"), (line) => line.quantity),
            ...FATES.map((fate) => figure(t(fate), (line) => line[fate])),
            figure(t("takenBack"), (line) => line.cancelled),
            figure(t("in_transit"), inTransit),
          ]}
        />
      </Card>
      <Signatures />
    </Page>
  );
}
