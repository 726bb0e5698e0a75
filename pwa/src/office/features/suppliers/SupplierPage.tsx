import { Button } from "@mantine/core";
import { useLiveQuery } from "dexie-react-hooks";
import { Link } from "wouter";
import type { DataOf } from "../../../api/wire";
import { useStrings } from "../../../language/strings";
import { decimal } from "../../../money/money";
import { useRead } from "../../kit/data/queries";
import { Loaded } from "../../kit/feedback/Loaded";
import { FilterBar } from "../../kit/filters/Filters";
import { useDays } from "../../kit/filters/useDays";
import { DialogButton } from "../../kit/forms/DialogButton";
import { Figures } from "../../kit/frame/Figures";
import { Card, Page } from "../../kit/frame/Page";
import { PrintButton } from "../../kit/frame/PrintButton";
import { Tag } from "../../kit/frame/Tag";
import { useOffice } from "../../kit/session/context";
import { sectionNames } from "../../kit/words/sectionNames";
import { words } from "../../kit/words/words";
import { accountStrings } from "./accountStrings";
import { OpeningForm } from "./OpeningForm";
import { PaymentForm } from "./PaymentForm";
import { Statement } from "./Statement";
import { SupplierForm } from "./SupplierForm";

/** With no network, the device's copy has no balance, but a payment can still be recorded. */
export default function SupplierPage({ id }: { id: string }) {
  const { db } = useOffice().engine;
  const kept = useLiveQuery(() => db.suppliers.get(id), [db, id]);
  const read = useRead("L/suppliers/{id}", { id });
  return (
    <Loaded query={{ ...read, data: read.data ?? (read.error ? kept : undefined) }}>
      {(supplier) => <Account supplier={supplier} />}
    </Loaded>
  );
}

function Account({ supplier }: { supplier: DataOf<"supplier"> }) {
  const t = useStrings(accountStrings);
  const w = useStrings(words);
  const names = useStrings(sectionNames);
  const { formats, can } = useOffice();
  const { id, name, balance, creditDays } = supplier;
  const period = useDays("thirtyDays", { bounded: true });
  const statement = useRead("L/suppliers/{id}/statement", { id, ...period.days });
  return (
    <Page
      title={name}
      tag={supplier.archived && <Tag>{w("archived")}</Tag>}
      lead={[supplier.phone, supplier.email, supplier.address].filter(Boolean).join(" · ")}
      parent={{ label: names("suppliers"), to: "/office/suppliers" }}
      actions={
        <>
          <Button component={Link} href={`/office/receipts?supplierId=${id}`} variant="default">
            {t("itsReceipts")}
          </Button>
          {can("manage_suppliers") && (
            <DialogButton label={w("edit")} title={name}>
              <SupplierForm supplier={supplier} />
            </DialogButton>
          )}
          {can("pay_suppliers") && (
            <>
              <DialogButton label={t("opening")}>
                <OpeningForm supplier={supplier} />
              </DialogButton>
              <DialogButton label={t("pay")} look="main">
                <PaymentForm supplier={supplier} />
              </DialogButton>
            </>
          )}
        </>
      }
    >
      {balance && (
        <Figures
          figures={[
            { label: t(decimal(balance).lt(0) ? "inFavour" : "owed"), value: formats.money(decimal(balance).abs()) },
            {
              label: t("overdue"),
              value: statement.data ? formats.money(statement.data.overdue) : "…",
              remark: creditDays !== undefined && t("terms", { count: creditDays }),
            },
          ]}
        />
      )}
      <FilterBar>
        {period.control}
        <PrintButton label={t("printStatement")} />
      </FilterBar>
      <Card title={`${t("statement")} · ${period.inWords}`}>
        <Loaded query={statement}>{(loaded) => <Statement {...loaded} />}</Loaded>
      </Card>
    </Page>
  );
}
