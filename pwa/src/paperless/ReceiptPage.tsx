import { Button, Stack, Text, Title } from "@mantine/core";
import { useEffect } from "react";
import type { Schemas } from "../api/wire";
import { FullPage } from "../controls/FullPage";
import { useFormats } from "../language/format";
import { language } from "../language/language";
import { useStrings } from "../language/strings";
import { printInBrowser } from "../receipts/printInBrowser";
import { saleReceipt } from "../receipts/receipts";
import { SlipView } from "../receipts/SlipView";
import { useStore } from "../state/useStore";
import { type ReceiptName, receiptNamedBy } from "./address";
import { paperlessStrings } from "./strings";
import { useReceipt } from "./useReceipt";

/** What a customer's phone shows. It leads nowhere else. */
export default function ReceiptPage() {
  const t = useStrings(paperlessStrings);
  const name = receiptNamedBy(location.hash);
  return name ? (
    <Awaited name={name} />
  ) : (
    <FullPage title={t("broken")}>
      <Text>{t("brokenHelp")}</Text>
    </FullPage>
  );
}

function Awaited({ name }: { name: ReceiptName }) {
  const t = useStrings(paperlessStrings);
  const answer = useReceipt(name);
  if (typeof answer === "string") {
    return (
      <FullPage title={t(answer)}>
        <Text>{t("notYetHelp")}</Text>
      </FullPage>
    );
  }
  return answer && <Receipt {...answer} />;
}

function Receipt({ shop, sale, rates }: Schemas["Receipt"]) {
  const t = useStrings(paperlessStrings);
  const context = { branch: shop, rates, formats: useFormats(shop), language: useStore(language), tillName: "" };
  const slip = saleReceipt(context, sale, false);
  const title = t("titleOf", { number: sale.number, shop: shop.name });
  useEffect(() => {
    document.title = title;
  }, [title]);

  return (
    <Stack component="main" maw={440} mx="auto" p="md">
      <Title order={1} size="h3" ta="center">
        {t("title")}
      </Title>
      <SlipView slip={slip} />
      <Button size="lg" variant="default" onClick={() => printInBrowser(slip)}>
        {t("save")}
      </Button>
    </Stack>
  );
}
