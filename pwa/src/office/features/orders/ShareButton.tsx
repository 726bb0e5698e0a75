import { Button } from "@mantine/core";
import { Share2 } from "lucide-react";
import { useStrings } from "../../../language/strings";
import { hasShareSheet, share } from "../../../paperless/share";
import { notify } from "../../kit/feedback/Notices";
import { useOffice } from "../../kit/session/context";
import type { Order } from "../on-order/orders";
import { onOrderStrings } from "../on-order/strings";
import { orderStrings } from "./strings";
import { useQuantityText } from "./useQuantityText";

/** The order as a message to its supplier. */
export function ShareButton({ order, title }: { order: Order; title: string }) {
  const t = useStrings(orderStrings);
  const o = useStrings(onOrderStrings);
  const { branch, formats } = useOffice();
  const quantityText = useQuantityText();

  async function send() {
    const head = [
      title,
      `${t("deliverTo")}: ${branch.name}`,
      branch.receiptHeader,
      order.expectedOn && `${o("expected")}: ${formats.day(order.expectedOn)}`,
      order.note,
    ];
    const lines = order.lines.map(
      (line) => `${quantityText(line)}  ${line.name}${line.supplierCode ? ` (${line.supplierCode})` : ""}`,
    );
    const outcome = await share(title, [...head.filter(Boolean), "", ...lines].join("\n"));
    if (outcome === "copied") {
      notify(t("copied"));
    } else if (outcome === "failed") {
      notify(t("notShared"), "problem");
    }
  }

  return (
    <Button variant="default" leftSection={<Share2 size={16} />} onClick={send}>
      {t(hasShareSheet() ? "share" : "copy")}
    </Button>
  );
}
