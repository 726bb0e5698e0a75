import { useLiveQuery } from "dexie-react-hooks";
import { Truck } from "lucide-react";
import { useStrings } from "../../../language/strings";
import { usePages } from "../../kit/data/queries";
import { Empty } from "../../kit/feedback/Empty";
import { ChoiceFilter, FilterBar, SearchFilter } from "../../kit/filters/Filters";
import { oneOf, useFilters, useSort } from "../../kit/filters/useFilters";
import { Card, Page } from "../../kit/frame/Page";
import { useOffice } from "../../kit/session/context";
import { PagedTable } from "../../kit/tables/PagedTable";
import { type Column, Table } from "../../kit/tables/Table";
import { sectionNames } from "../../kit/words/sectionNames";
import { words } from "../../kit/words/words";
import { NewDraftButton } from "../drafts/NewDraftButton";
import { draftStrings } from "../drafts/strings";
import { Unfinished } from "../drafts/Unfinished";
import { transferStrings } from "./strings";
import { TransferStatus } from "./TransferStatus";
import { readTransfers, type Transfer } from "./transfer";

const STATUSES = ["in_transit", "received", "cancelled"] as const;

export default function TransfersPage() {
  const t = useStrings(transferStrings);
  const w = useStrings(words);
  const d = useStrings(draftStrings);
  const names = useStrings(sectionNames);
  const { engine, formats } = useOffice();
  const [{ q, direction, status }] = useFilters();
  const all = usePages("L/transfers", {
    q,
    direction: oneOf(["in", "out"], direction),
    status: oneOf(STATUSES, status),
    ...useSort(["number", "branch", "time", "status"]),
  });
  const onTheWay = useLiveQuery(() => readTransfers(engine.db), [engine])?.filter(
    (transfer) => transfer.status === "in_transit",
  );
  const link = ({ id }: Transfer) => `/office/transfers/${id}`;
  const columns: Column<Transfer>[] = [
    { title: w("number"), sort: "number", unbroken: true, cell: (transfer) => transfer.number },
    { title: w("branch"), sort: "branch", cell: (transfer) => t(transfer.direction, { name: transfer.peerName }) },
    { title: t("sent"), sort: "time", unbroken: true, cell: (transfer) => formats.dateTime(transfer.dispatchedAt) },
    { title: w("status"), sort: "status", cell: (transfer) => <TransferStatus transfer={transfer} /> },
    { title: d("lines"), numeric: true, cell: (transfer) => transfer.lines.length },
  ];
  return (
    <Page title={names("transfers")} actions={<NewDraftButton kind="transfer" />}>
      <Unfinished kind="transfer" />
      {!status && !!onTheWay?.length && (
        <Card title={t("in_transit")}>
          <Table rows={onTheWay} link={link} columns={columns.map(({ sort, ...column }) => column)} />
        </Card>
      )}
      <FilterBar>
        <SearchFilter />
        <ChoiceFilter
          name="direction"
          label={t("direction")}
          choices={[
            { value: "in", label: t("incoming") },
            { value: "out", label: t("outgoing") },
          ]}
        />
        <ChoiceFilter
          name="status"
          label={w("status")}
          choices={STATUSES.map((value) => ({ value, label: t(value) }))}
        />
      </FilterBar>
      <Card title={t("history")}>
        <PagedTable
          pages={all}
          link={link}
          columns={columns}
          empty={<Empty icon={Truck} title={t("empty")} hint={t("emptyHint")} />}
        />
      </Card>
    </Page>
  );
}
