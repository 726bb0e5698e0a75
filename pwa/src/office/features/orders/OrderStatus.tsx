import { useStrings } from "../../../language/strings";
import { Tag } from "../../kit/frame/Tag";
import { useOffice } from "../../kit/session/context";
import type { Order } from "../on-order/orders";
import { orderStrings } from "./strings";

const TONES = { open: "warning", received: "good", closed: "quiet", cancelled: "quiet" } as const;

export function OrderStatus({ order: { status, receipts, expectedOn } }: { order: Order }) {
  const t = useStrings(orderStrings);
  const { today } = useOffice();
  const isOpen = status === "open";
  return (
    <span data-screen-only>
      <Tag tone={TONES[status]}>{t(isOpen && receipts.length > 0 ? "partly" : status)}</Tag>{" "}
      {isOpen && expectedOn && expectedOn < today && <Tag tone="bad">{t("late")}</Tag>}
    </span>
  );
}
