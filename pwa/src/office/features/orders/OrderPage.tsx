import { Alert } from "@mantine/core";
import { useLocation } from "wouter";
import { useStrings } from "../../../language/strings";
import { useRead } from "../../kit/data/queries";
import { useNamed } from "../../kit/data/useCopy";
import { usePost } from "../../kit/data/usePost";
import { Loaded } from "../../kit/feedback/Loaded";
import { ActionButton } from "../../kit/forms/ActionButton";
import { ConfirmButton } from "../../kit/forms/ConfirmButton";
import { Facts } from "../../kit/frame/Facts";
import { Card, Page } from "../../kit/frame/Page";
import { PrintButton } from "../../kit/frame/PrintButton";
import { To } from "../../kit/frame/To";
import { useOffice } from "../../kit/session/context";
import { sectionNames } from "../../kit/words/sectionNames";
import { words } from "../../kit/words/words";
import { readDrafts } from "../drafts/keeping";
import { KINDS } from "../drafts/kinds";
import { draftStrings } from "../drafts/strings";
import type { Order } from "../on-order/orders";
import { linesToReceive } from "../on-order/receiving";
import { onOrderStrings } from "../on-order/strings";
import { useOrders, useSurvivorOf } from "../on-order/useOrders";
import { costOf } from "./cost";
import { OrderLines } from "./OrderLines";
import { OrderStatus } from "./OrderStatus";
import { ShareButton } from "./ShareButton";
import { orderStrings } from "./strings";
import { useStartDraft } from "./useStartDraft";

export default function OrderPage({ id }: { id: string }) {
  const orders = useOrders();
  const kept = orders?.find((order) => order.id === id);
  const fresh = useRead("L/orders/{id}", { id }, { enabled: !!orders && !kept });
  return (
    <Loaded<Order> query={{ ...fresh, data: kept ?? fresh.data }}>{(order) => <OrderView order={order} />}</Loaded>
  );
}

function OrderView({ order }: { order: Order }) {
  const t = useStrings(orderStrings);
  const o = useStrings(onOrderStrings);
  const d = useStrings(draftStrings);
  const w = useStrings(words);
  const names = useStrings(sectionNames);
  const { branch, formats, can } = useOffice();
  const suppliers = useNamed("suppliers");
  const { number, supplierId, receipts, closing } = order;
  const title = number ? o("numbered", { number }) : o("order");
  const isOpen = order.status === "open";

  return (
    <Page
      title={title}
      tag={<OrderStatus order={order} />}
      parent={{ label: names("orders"), to: "/office/orders" }}
      actions={
        <>
          {isOpen && can("manage_orders") && <CloseOrderButton order={order} />}
          <ShareButton order={order} title={title} />
          <PrintButton />
          {isOpen && can("post_grn") && <ReceiveButton order={order} />}
        </>
      }
    >
      {order.isAhead && (
        <Alert color="yellow" role="note" data-screen-only>
          {t("unsent")}
        </Alert>
      )}
      <Card>
        <Facts
          facts={[
            [w("supplier"), suppliers.nameOf(supplierId)],
            [t("deliverTo"), branch.name],
            [t("placed"), `${formats.dateTime(order.placedAt)}\n${order.placedBy}`],
            [o("expected"), order.expectedOn && formats.day(order.expectedOn)],
            [w("total"), costOf(order.lines).gt(0) && formats.money(costOf(order.lines))],
            [
              t("deliveries"),
              receipts.length > 0 &&
                receipts.map((receipt) => (
                  <div key={receipt.id}>
                    {receipt.number ? <To href={`/office/documents/${receipt.id}`}>{receipt.number}</To> : d("pending")}
                  </div>
                )),
            ],
            [
              t(order.status === "cancelled" ? "cancelled" : "closed"),
              closing && [formats.dateTime(closing.at), closing.by, closing.reason].filter(Boolean).join("\n"),
            ],
            [w("note"), order.note],
          ]}
        />
      </Card>
      <OrderLines order={order} />
    </Page>
  );
}

function ReceiveButton({ order }: { order: Order }) {
  const t = useStrings(orderStrings);
  const { db } = useOffice().engine;
  const [, navigate] = useLocation();
  const startDraft = useStartDraft();
  const survivorOf = useSurvivorOf();

  /** A delivery that somebody has begun to check is taken up, or it would be received twice. */
  async function receive() {
    const begun = (await readDrafts(db)).find(({ content }) => content.orderId === order.id);
    return begun
      ? navigate(`${KINDS.grn.list}/drafts/${begun.id}`)
      : startDraft({ orderId: order.id, supplierId: order.supplierId, lines: linesToReceive(order, survivorOf) });
  }

  return <ActionButton action={receive}>{t("receive")}</ActionButton>;
}

function CloseOrderButton({ order: { id, receipts } }: { order: Order }) {
  const t = useStrings(orderStrings);
  const post = usePost();
  const way = receipts.length > 0 ? "close" : "cancel";
  return (
    <ConfirmButton
      label={t(way)}
      warning={t(`${way}Warning`)}
      onConfirm={() => post("order.close", { orderId: id }, t(`${way}Done`))}
    />
  );
}
