import { Contact, Plus } from "lucide-react";
import type { Customer } from "../../api/wire";
import { useStrings } from "../../language/strings";
import { DialogButton } from "../forms/DialogButton";
import { useMasterFilters } from "../forms/MasterPage";
import { Empty } from "../frame/Empty";
import { CheckFilter, FilterBar, SearchFilter } from "../frame/Filters";
import { Card, Page } from "../frame/Page";
import { PagedTable } from "../frame/PagedTable";
import { Tag } from "../frame/Tag";
import { useSort } from "../frame/useFilters";
import { words } from "../frame/words";
import { ExportButton } from "../reports/ExportButton";
import { usePages } from "../server/queries";
import { useOffice } from "../session/context";
import { sectionNames } from "../shell/strings";
import { CustomerForm, termsOf } from "./CustomerForm";
import { customerStrings } from "./strings";

export default function CustomersPage() {
  const t = useStrings(customerStrings);
  const w = useStrings(words);
  const names = useStrings(sectionNames);
  const { formats, today, can } = useOffice();
  const wanted = { ...useMasterFilters(), ...useSort(["name", "balance"]) };
  const customers = usePages("L/customers", wanted);
  const creditOf = (customer: Customer) =>
    termsOf(customer) === "limited" ? formats.money(customer.creditLimit) : t(termsOf(customer));
  const isOverdue = ({ openInvoices }: Customer) => openInvoices.some(({ dueOn }) => dueOn < today);
  return (
    <Page
      title={names("customers")}
      actions={
        <>
          <ExportButton name="customers" {...wanted} />
          {can("manage_customers") && (
            <DialogButton label={t("add")} icon={Plus} look="main" wide>
              <CustomerForm />
            </DialogButton>
          )}
        </>
      }
    >
      <FilterBar>
        <SearchFilter hint={t("search")} />
        <CheckFilter name="archived" label={w("archived")} />
      </FilterBar>
      <Card>
        <PagedTable
          pages={customers}
          link={({ id }) => `/office/customers/${id}`}
          empty={<Empty icon={Contact} title={t("empty")} hint={t("emptyHint")} />}
          columns={[
            { title: w("name"), sort: "name", cell: (customer) => customer.name },
            { title: w("phone"), cell: (customer) => customer.phone },
            { title: t("creditLimit"), numeric: true, cell: creditOf },
            {
              title: t("owes"),
              sort: "balance",
              numeric: true,
              cell: (customer) => (
                <>
                  {isOverdue(customer) && <Tag tone="bad">{t("overdue")}</Tag>} {formats.money(customer.balance)}
                </>
              ),
            },
          ]}
        />
      </Card>
    </Page>
  );
}
