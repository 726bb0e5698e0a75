import type { Schemas } from "../../../api/wire";
import { useStrings } from "../../../language/strings";
import { usePost } from "../../kit/data/usePost";
import { ConfirmButton } from "../../kit/forms/ConfirmButton";
import { Named } from "../../kit/frame/Named";
import { useOffice } from "../../kit/session/context";
import { Table } from "../../kit/tables/Table";
import { words } from "../../kit/words/words";
import { accountStrings } from "./accountStrings";

type Row = Partial<Schemas["SupplierStatementLine"]> & { id?: string; label: string; balance: string };

const isOfMoney = ({ kind }: Partial<Row>) => kind === "payment" || kind === "opening";

export function Statement({ openingBalance, lines, closingBalance }: Schemas["SupplierStatement"]) {
  const t = useStrings(accountStrings);
  const w = useStrings(words);
  const { formats, can } = useOffice();
  const post = usePost();
  const reverseButton = ({ id: documentId, kind, number = "" }: Row) =>
    documentId &&
    isOfMoney({ kind }) && (
      <ConfirmButton
        label={t("reverse")}
        title={t("reverseTitle", { number })}
        look="row"
        warning={t("reverseWarning")}
        asksReason
        onConfirm={(reason) => post("supplier.reverse", { documentId, reason }, t("reversed"))}
      />
    );
  return (
    <Table<Row>
      whole
      rows={[
        { label: t("broughtForward"), balance: openingBalance },
        ...lines.map((line) => ({ ...line, id: line.documentId, label: `${t(line.kind)} ${line.number}` })),
      ]}
      totals={[{ label: t("closing"), balance: closingBalance }]}
      link={(row) => (row.id && !isOfMoney(row) ? `/office/documents/${row.id}` : undefined)}
      actions={can("pay_suppliers") && lines.some(isOfMoney) && reverseButton}
      columns={[
        {
          title: w("document"),
          cell: ({ label, method, shiftId, reference }) => (
            <Named name={label} details={[method && t(shiftId ? "fromDrawer" : method), reference]} />
          ),
        },
        { title: w("when"), cell: ({ businessDay }) => businessDay && formats.day(businessDay) },
        { title: t("due"), cell: ({ dueOn }) => dueOn && formats.day(dueOn) },
        { title: w("amount"), numeric: true, cell: ({ amount }) => amount && formats.money(amount) },
        { title: w("balance"), numeric: true, cell: (row) => formats.money(row.balance) },
      ]}
    />
  );
}
