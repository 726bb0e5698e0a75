import { Button, Stack, Text } from "@mantine/core";
import { useLiveQuery } from "dexie-react-hooks";
import { Copy, Share2 } from "lucide-react";
import type { Sale } from "../../api/wire";
import { QrCode } from "../../controls/QrCode";
import { useStrings } from "../../language/strings";
import { reachOf } from "../../paperless/address";
import { hasShareSheet, share, slipText } from "../../paperless/share";
import { paperlessStrings } from "../../paperless/strings";
import { saleReceipt } from "../../receipts/receipts";
import { useCounter } from "../context";
import { Dialog } from "../frame/Dialog";
import { focusFirst } from "../frame/focus";
import { useSlipContext } from "../printing/useSlipContext";
import { addressOf } from "./addressOf";

/** A code for the customer to scan, or the receipt itself as a message, which needs no server. */
export function PaperlessDialog({ sale, isCopy }: { sale: Sale; isCopy: boolean }) {
  const t = useStrings(paperlessStrings);
  const counter = useCounter();
  const { engine, branch, notify } = counter;
  const slipContext = useSlipContext();
  const entry = useLiveQuery(() => engine.outbox.get(sale.id), [engine, sale.id]);
  const address = addressOf(counter, sale);
  const reach = reachOf(location.hostname);

  async function send() {
    const receipt = slipText(saleReceipt(slipContext, sale, isCopy));
    const text = address && reach === "anywhere" ? `${receipt}\n\n${address}` : receipt;
    const outcome = await share(t("titleOf", { number: sale.number, shop: branch.name }), text);
    if (outcome === "copied" || outcome === "failed") {
      notify(t(outcome), outcome === "failed" ? "problem" : undefined);
    }
  }

  return (
    <Dialog title={t("paperless")}>
      {address && (
        <Stack align="center" gap={4} ta="center">
          <QrCode text={address} label={t("scan")} width="min(260px, 40vh)" />
          <Text fw={600} aria-hidden>
            {t("scan")}
          </Text>
          {entry && entry.state !== "applied" && <Text size="sm">{t("onceSent")}</Text>}
          {reach !== "anywhere" && (
            <Text size="sm" c="dimmed">
              {t(reach)}
            </Text>
          )}
        </Stack>
      )}
      <Button
        {...focusFirst}
        size="lg"
        leftSection={hasShareSheet() ? <Share2 size={20} /> : <Copy size={20} />}
        onClick={send}
      >
        {t(hasShareSheet() ? "share" : "copy")}
      </Button>
    </Dialog>
  );
}
