import { Contact, Plus } from "lucide-react";
import type { Customer } from "../../../api/wire";
import { useStrings } from "../../../language/strings";
import { usePages } from "../../kit/data/queries";
import { Empty } from "../../kit/feedback/Empty";
import { CheckFilter, FilterBar, SearchFilter } from "../../kit/filters/Filters";
import { useSort } from "../../kit/filters/useFilters";
import { DialogButton } from "../../kit/forms/DialogButton";
import { Card, Page } from "../../kit/frame/Page";
import { Tag } from "../../kit/frame/Tag";
import { useOffice } from "../../kit/session/context";
import { ExportButton } from "../../kit/tables/ExportButton";
import { useMasterFilters } from "../../kit/tables/MasterPage";
import { PagedTable } from "../../kit/tables/PagedTable";
import { sectionNames } from "../../kit/words/sectionNames";
import { words } from "../../kit/words/words";
import { CustomerTabs } from "../cards/CustomerTabs";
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
      <CustomerTabs />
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
            {
              title: w("name"),
              sort: "name",
              cell: (customer) => (customer.erasedAt ? t("erasedName") : customer.name),
            },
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
