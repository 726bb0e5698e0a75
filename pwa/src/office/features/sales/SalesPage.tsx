import { ReceiptText } from "lucide-react";
import { shopWords, wayName } from "../../../language/shopWords";
import { useStrings } from "../../../language/strings";
import type { Way } from "../../../money/payments";
import { usePages, useRead } from "../../kit/data/queries";
import { useCatalogue } from "../../kit/data/useCopy";
import { Empty } from "../../kit/feedback/Empty";
import { ChoiceFilter, FilterBar, LinkedFilter, SearchFilter } from "../../kit/filters/Filters";
import { type Days, lastsAtMost } from "../../kit/filters/periods";
import { useDays } from "../../kit/filters/useDays";
import { oneOf, useFilters, useSort } from "../../kit/filters/useFilters";
import { withBothEnds } from "../../kit/filters/withBothEnds";
import { Figures } from "../../kit/frame/Figures";
import { Card, Page } from "../../kit/frame/Page";
import { Tag } from "../../kit/frame/Tag";
import { useOffice } from "../../kit/session/context";
import { ExportButton } from "../../kit/tables/ExportButton";
import { PagedTable } from "../../kit/tables/PagedTable";
import { sectionNames } from "../../kit/words/sectionNames";
import { words } from "../../kit/words/words";
import { PersonFilter } from "../users/PersonFilter";
import { saleStrings } from "./strings";

const METHODS = ["cash", "card", "credit", "other"] as const;
const STATUSES = ["posted", "voided"] as const;
/** The server has no index of totals, and refuses to sort a longer period by them. */
const MOST_DAYS_BY_TOTAL = 31;

export default function SalesPage() {
  const t = useStrings(saleStrings);
  const w = useStrings(words);
  const names = useStrings(sectionNames);
  const shop = useStrings(shopWords);
  const { formats } = useOffice();
  const [{ number, status, method, actorId, customerId, itemId, shiftId }] = useFilters();
  const { catalogue } = useCatalogue();
  const customer = useRead("L/customers/{id}", { id: customerId ?? "" }, { enabled: !!customerId, live: false }).data;
  const period = useDays("today");
  const narrowing = {
    status: oneOf(STATUSES, status),
    method: oneOf(METHODS, method),
    actorId,
    customerId,
    itemId,
    shiftId,
  };
  // The summary is of posted sales, so it is as true of those alone.
  const hasSummary =
    period.days.from && !number && Object.values(narrowing).every((each) => !each || each === "posted");
  const sortsByTotal = !number && lastsAtMost(MOST_DAYS_BY_TOTAL, period.days);
  const order = useSort(sortsByTotal ? ["time", "total"] : ["time"]);
  // Whoever has a receipt in hand wants that sale, whatever day it was.
  const [days, filters] = number ? [{}, { number }] : [period.days, narrowing];
  const sales = usePages("L/sales", { ...days, ...filters, ...order });

  return (
    <Page
      title={names("sales")}
      lead={!number && period.inWords}
      actions={<ExportButton name="invoices" {...withBothEnds(days)} {...filters} {...order} />}
    >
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
        <LinkedFilter name="itemId" label={t("only", { what: catalogue.get(itemId ?? "")?.name ?? t("oneItem") })} />
        <LinkedFilter name="customerId" label={t("only", { what: customer?.name ?? t("oneCustomer") })} />
        <LinkedFilter name="shiftId" label={t("only", { what: t("oneShift") })} />
      </FilterBar>
      {hasSummary && <Summary days={period.days} />}
      <Card>
        <PagedTable
          pages={sales}
          link={({ id }) => `/office/sales/${id}`}
          empty={<Empty icon={ReceiptText} title={t("empty")} hint={t("emptyHint")} />}
          columns={[
            { title: w("number"), unbroken: true, cell: (sale) => sale.number },
            { title: w("when"), sort: "time", unbroken: true, cell: (sale) => formats.dateTime(sale.occurredAt) },
            { title: t("cashier"), cell: (sale) => sale.actorName },
            { title: w("customer"), cell: (sale) => sale.customerName },
            {
              title: w("method"),
              cell: (sale) =>
                waysOf(sale)
                  .map((way) => wayName(shop, way))
                  .join(", "),
            },
            {
              title: w("total"),
              sort: sortsByTotal ? "total" : undefined,
              numeric: true,
              cell: ({ status, returned, total, cardsSold }) => (
                <>
                  {status === "voided" && <Tag tone="bad">{t("voided")}</Tag>}
                  {cardsSold && <Tag>{t("cardsBeside", { amount: formats.money(cardsSold) })}</Tag>}
                  {returned && Number(returned) > 0 && (
                    <Tag tone="warning">{t("returned", { amount: formats.money(returned) })}</Tag>
                  )}{" "}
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

function Summary({ days }: { days: Days }) {
  const t = useStrings(saleStrings);
  const w = useStrings(words);
  const { formats } = useOffice();
  const summary = useRead("L/reports/sales-summary", days, { live: days.from === days.to }).data;
  const shown = (figure: string | undefined) => (figure ? formats.money(figure) : "…");
  return (
    <Figures
      figures={[
        {
          label: t("takings"),
          value: shown(summary?.total),
          remark: summary && `${t("count")}: ${formats.quantity(String(summary.count))}`,
        },
        { label: w("tax"), value: shown(summary?.tax) },
        { label: t("discounts"), value: shown(summary?.discount) },
        { label: t("returns"), value: shown(summary?.returns) },
      ]}
    />
  );
}

/** Named ways stand in for the method `other`. */
function waysOf({ methods, ways }: { methods: Way["method"][]; ways: string[] }): Way[] {
  const builtIn = methods.filter((method) => method !== "other" || ways.length === 0);
  return [...builtIn.map((method) => ({ method })), ...ways.map((way): Way => ({ method: "other", way }))];
}
