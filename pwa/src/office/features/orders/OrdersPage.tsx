import { ShoppingCart } from "lucide-react";
import { useStrings } from "../../../language/strings";
import { orOffline, usePages } from "../../kit/data/queries";
import { useNamed } from "../../kit/data/useCopy";
import { Empty } from "../../kit/feedback/Empty";
import { ChoiceFilter, choicesOf, FilterBar, SearchFilter } from "../../kit/filters/Filters";
import { oneOf, useFilters } from "../../kit/filters/useFilters";
import { Named } from "../../kit/frame/Named";
import { Card, Page } from "../../kit/frame/Page";
import { useOffice } from "../../kit/session/context";
import { PagedTable } from "../../kit/tables/PagedTable";
import { sectionNames } from "../../kit/words/sectionNames";
import { words } from "../../kit/words/words";
import { NewDraftButton } from "../drafts/NewDraftButton";
import { Unfinished } from "../drafts/Unfinished";
import type { Order } from "../on-order/orders";
import { onOrderStrings } from "../on-order/strings";
import { useOrders } from "../on-order/useOrders";
import { costOf } from "./cost";
import { OrderStatus } from "./OrderStatus";
import { OrderTabs } from "./OrderTabs";
import { orderStrings } from "./strings";

const STATUSES = ["open", "received", "closed", "cancelled"] as const;

export default function OrdersPage() {
  const t = useStrings(orderStrings);
  const o = useStrings(onOrderStrings);
  const w = useStrings(words);
  const names = useStrings(sectionNames);
  const { formats } = useOffice();
  const suppliers = useNamed("suppliers");
  const [{ q, supplierId, status }] = useFilters();
  const kept = useOrders() ?? [];
  const isWanted = (order: Order) =>
    order.supplierId === (supplierId ?? order.supplierId) &&
    order.status === (status ?? order.status) &&
    `${order.number} ${order.note ?? ""}`.toLowerCase().includes(q?.toLowerCase() ?? "");
  const pages = orOffline<Order>(usePages("L/orders", { q, supplierId, status: oneOf(STATUSES, status) }), () =>
    kept.filter(({ number }) => number).filter(isWanted),
  );
  const ahead = new Map(kept.filter(({ isAhead }) => isAhead).map((order) => [order.id, order]));

  return (
    <Page title={names("orders")} actions={<NewDraftButton kind="order" />}>
      <OrderTabs />
      <Unfinished kind="order" />
      <FilterBar>
        <SearchFilter hint={t("search")} />
        <ChoiceFilter name="supplierId" label={w("supplier")} choices={choicesOf(suppliers.inUse)} />
        <ChoiceFilter
          name="status"
          label={w("status")}
          choices={STATUSES.map((value) => ({ value, label: t(value) }))}
        />
      </FilterBar>
      <Card>
        <PagedTable<Order>
          pages={{ ...pages, data: pages.data?.map((order) => ahead.get(order.id) ?? order) }}
          link={({ id }) => `/office/orders/${id}`}
          empty={<Empty icon={ShoppingCart} title={t("empty")} hint={t("emptyHint")} />}
          columns={[
            {
              title: w("supplier"),
              cell: (order) => <Named name={suppliers.nameOf(order.supplierId)} details={[order.number]} />,
            },
            { title: w("status"), cell: (order) => <OrderStatus order={order} /> },
            { title: t("placed"), unbroken: true, cell: ({ placedAt }) => formats.dateTime(placedAt) },
            { title: o("expected"), unbroken: true, cell: ({ expectedOn }) => expectedOn && formats.day(expectedOn) },
            { title: w("total"), numeric: true, cell: ({ lines }) => formats.money(costOf(lines)) },
          ]}
        />
      </Card>
    </Page>
  );
}
