import type { Schemas } from "../../../api/wire";
import { useStrings } from "../../../language/strings";
import { useRead } from "../../kit/data/queries";
import { Loaded } from "../../kit/feedback/Loaded";
import { FilterBar } from "../../kit/filters/Filters";
import { useDays } from "../../kit/filters/useDays";
import { DialogButton } from "../../kit/forms/DialogButton";
import { Card } from "../../kit/frame/Page";
import { PrintButton } from "../../kit/frame/PrintButton";
import { useOffice } from "../../kit/session/context";
import { Table } from "../../kit/tables/Table";
import { words } from "../../kit/words/words";
import { ReversalForm } from "./ReversalForm";
import { customerStrings } from "./strings";

type Row = Partial<Schemas["StatementLine"]> & { id?: string; label: string; balance: string };

const isReversible = ({ kind, reversedBy }: Partial<Row>) => kind === "payment" && !reversedBy;

export function Statement({ id }: { id: string }) {
  const t = useStrings(customerStrings);
  const w = useStrings(words);
  const { formats, can } = useOffice();
  const period = useDays("thirtyDays", { bounded: true });
  const statement = useRead("L/customers/{id}/statement", { id, ...period.days });
  const reverseButton = (row: Row) =>
    isReversible(row) &&
    row.id &&
    row.amount && (
      <DialogButton label={t("reverse")} title={t("reverseTitle", { number: row.number ?? "" })} look="row">
        <ReversalForm paymentId={row.id} amount={row.amount} />
      </DialogButton>
    );
  return (
    <>
      <FilterBar>
        {period.control}
        <PrintButton label={t("printStatement")} />
      </FilterBar>
      <Card title={`${t("statement")} · ${period.inWords}`}>
        <Loaded query={statement}>
          {({ openingBalance, lines, closingBalance }) => (
            <Table<Row>
              whole
              rows={[
                { label: t("broughtForward"), balance: openingBalance },
                ...lines.map((line) => ({ ...line, id: line.documentId, label: `${t(line.kind)} ${line.number}` })),
              ]}
              totals={[{ label: t("closing"), balance: closingBalance }]}
              link={({ kind, documentId }) => (kind === "sale" ? `/office/sales/${documentId}` : undefined)}
              actions={can("reverse_account_payment") && lines.some(isReversible) && reverseButton}
              columns={[
                { title: w("document"), cell: (row) => row.label },
                { title: w("when"), cell: ({ businessDay }) => businessDay && formats.day(businessDay) },
                { title: t("due"), cell: ({ dueOn }) => dueOn && formats.day(dueOn) },
                { title: w("amount"), numeric: true, cell: ({ amount }) => amount && formats.money(amount) },
                { title: w("balance"), numeric: true, cell: (row) => formats.money(row.balance) },
              ]}
            />
          )}
        </Loaded>
      </Card>
    </>
  );
}
