import { Button } from "@mantine/core";
import { ReceiptText, X } from "lucide-react";
import { shopWords } from "../../language/shopWords";
import { useStrings } from "../../language/strings";
import { useCatalogue, useNamed } from "../catalogue/useCopy";
import { Empty } from "../frame/Empty";
import { Tag } from "../frame/Facts";
import { ChoiceFilter, FilterBar, SearchFilter } from "../frame/Filters";
import { Card, Page } from "../frame/Page";
import { PagedTable } from "../frame/Table";
import { useDays } from "../frame/useDays";
import { oneOf, useFilters } from "../frame/useFilters";
import { words } from "../frame/words";
import { usePages } from "../server/queries";
import { useOffice } from "../session/context";
import { sectionNames } from "../shell/strings";
import { PersonFilter } from "../users/PersonFilter";
import { saleStrings } from "./strings";

const METHODS = ["cash", "card", "credit", "other"] as const;
const STATUSES = ["posted", "voided"] as const;

export default function SalesPage() {
  const t = useStrings(saleStrings);
  const w = useStrings(words);
  const names = useStrings(sectionNames);
  const shop = useStrings(shopWords);
  const { formats } = useOffice();
  const [{ number, status, method, actorId, customerId, itemId, shiftId }] = useFilters();
  const period = useDays("today");
  const narrowing = {
    status: oneOf(STATUSES, status),
    method: oneOf(METHODS, method),
    actorId,
    customerId,
    itemId,
    shiftId,
  };
  // Whoever has a receipt in hand wants that sale, whatever day it was.
  const sales = usePages("L/sales", number ? { number } : { ...period.days, ...narrowing });

  return (
    <Page title={names("sales")} lead={!number && period.inWords}>
      <FilterBar>
        <SearchFilter name="number" hint={t("receiptNumber")} />
        {period.control}
        <ChoiceFilter
          name="method"
          label={w("method")}
          choices={METHODS.map((value) => ({ value, label: shop(value) }))}
        />
        <ChoiceFilter
          name="status"
          label={w("status")}
          choices={STATUSES.map((value) => ({ value, label: t(value) }))}
        />
        <PersonFilter label={t("cashier")} />
        <LinkedFilters />
      </FilterBar>
      <Card>
        <PagedTable
          pages={sales}
          link={({ id }) => `/office/sales/${id}`}
          empty={<Empty icon={ReceiptText} title={t("empty")} hint={t("emptyHint")} />}
          columns={[
            { title: w("number"), cell: (sale) => sale.number },
            { title: w("when"), cell: (sale) => formats.dateTime(sale.occurredAt) },
            { title: t("cashier"), cell: (sale) => sale.actorName },
            { title: w("customer"), cell: (sale) => sale.customerName },
            { title: w("method"), cell: (sale) => sale.methods.map((each) => shop(each)).join(", ") },
            {
              title: w("total"),
              numeric: true,
              cell: ({ status, returned, total }) => (
                <>
                  {status === "voided" && <Tag tone="bad">{t("voided")}</Tag>}
                  {returned && <Tag tone="warning">{t("returned", { amount: formats.money(returned) })}</Tag>}{" "}
                  {formats.money(total)}
                </>
              ),
            },
          ]}
        />
      </Card>
    </Page>
  );
}

/** Filters that come with a link from another page, and can only be taken off here. */
function LinkedFilters() {
  const t = useStrings(saleStrings);
  const [filters, filter] = useFilters();
  const { catalogue } = useCatalogue();
  const customers = useNamed("customers");
  const subjects = {
    itemId: catalogue.get(filters.itemId ?? "")?.name ?? t("oneItem"),
    customerId: customers.nameOf(filters.customerId) ?? t("oneCustomer"),
    shiftId: t("oneShift"),
  };
  return Object.entries(subjects).map(
    ([name, what]) =>
      filters[name] && (
        <Button
          key={name}
          variant="light"
          maw="100%"
          title={t("showAll")}
          rightSection={<X size={16} />}
          onClick={() => filter({ [name]: "" })}
        >
          {t("only", { what })}
        </Button>
      ),
  );
}
