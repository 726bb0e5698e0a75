import { Lock } from "lucide-react";
import { language } from "../../../language/language";
import { useStrings } from "../../../language/strings";
import { useRead } from "../../kit/data/queries";
import { Empty } from "../../kit/feedback/Empty";
import { Loaded } from "../../kit/feedback/Loaded";
import { DialogButton } from "../../kit/forms/DialogButton";
import { Card, Page } from "../../kit/frame/Page";
import { useOffice } from "../../kit/session/context";
import { Table } from "../../kit/tables/Table";
import { sectionNames } from "../../kit/words/sectionNames";
import { words } from "../../kit/words/words";
import { AccountForm, XeroRateForm } from "./AccountForms";
import { journalStrings } from "./strings";
import { useJournalAccess } from "./useJournalAccess";

export default function AccountsPage() {
  const t = useStrings(journalStrings);
  const w = useStrings(words);
  const names = useStrings(sectionNames);
  const { can } = useOffice();
  const { mayLook } = useJournalAccess();
  const query = useRead("L/journal/accounts", { language: language.get() }, { enabled: mayLook, live: false });
  const mayName = can("set_policy");

  return (
    <Page
      title={t("accounts")}
      lead={mayName && t("accountsLead")}
      parent={{ label: names("journal"), to: "/office/reports/journal" }}
      actions={
        mayName &&
        query.data && (
          <DialogButton label={t("xeroTaxRate")}>
            <XeroRateForm chart={query.data} />
          </DialogButton>
        )
      }
    >
      {mayLook ? (
        <Card>
          <Loaded query={query}>
            {(chart) => (
              <Table
                whole
                rows={chart.accounts}
                columns={[
                  { title: t("purpose"), cell: (row) => row.label },
                  { title: w("name"), cell: (row) => row.name ?? row.defaultName },
                  { title: t("code"), cell: (row) => row.code ?? row.defaultCode, unbroken: true },
                ]}
                actions={
                  mayName &&
                  ((row) => (
                    <DialogButton label={w("edit")} title={row.label} look="row">
                      <AccountForm chart={chart} row={row} />
                    </DialogButton>
                  ))
                }
              />
            )}
          </Loaded>
        </Card>
      ) : (
        <Empty icon={Lock} hint={t("notForManagers")} />
      )}
    </Page>
  );
}
