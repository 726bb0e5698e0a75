import { Group } from "@mantine/core";
import { useStrings } from "../../../language/strings";
import { Tag } from "../../kit/frame/Tag";
import { useOffice } from "../../kit/session/context";
import type { Mismatch } from "./receiving";
import { onOrderStrings } from "./strings";

export function MismatchTags({
  mismatch: { short, extra, isOrdered, dearer },
}: {
  mismatch: Omit<Mismatch, "itemId">;
}) {
  const t = useStrings(onOrderStrings);
  const { formats } = useOffice();
  return (
    <Group component="span" gap={4} display="inline-flex">
      {short && <Tag tone="warning">{t("short", { quantity: formats.quantity(short) })}</Tag>}
      {extra && (
        <Tag tone="warning">{t(isOrdered ? "extra" : "notOrdered", { quantity: formats.quantity(extra) })}</Tag>
      )}
      {dearer && (
        <Tag tone="bad">
          {t("dearer", { charged: formats.price(dearer.charged), agreed: formats.price(dearer.agreed) })}
        </Tag>
      )}
    </Group>
  );
}
