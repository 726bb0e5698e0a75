import { Button, Group, Text } from "@mantine/core";
import { useStrings } from "../../../language/strings";
import { useCatalogue } from "../../kit/data/useCopy";
import { Card } from "../../kit/frame/Page";
import { MismatchTags } from "../on-order/MismatchTags";
import type { Order } from "../on-order/orders";
import type { Mismatch } from "../on-order/receiving";
import { onOrderStrings } from "../on-order/strings";
import type { Edit } from "./useDraft";

/** Says where a receipt's lines came from, and lets them be counted by scanning instead. */
export function FromOrder({ order, edit }: { order: Order; edit: Edit }) {
  const t = useStrings(onOrderStrings);
  const empty = () =>
    edit((before) => ({ ...before, lines: before.lines.map((line) => ({ ...line, quantity: undefined })) }));
  return (
    <Group justify="space-between" gap="xs">
      <Text size="sm">{t("fromOrder", { number: order.number })}</Text>
      <Button variant="light" size="compact-sm" onClick={empty}>
        {t("countInstead")}
      </Button>
    </Group>
  );
}

/** All that differs, with the lines that were taken off and those that are not in sight. */
export function AgainstOrder({ mismatches }: { mismatches: Mismatch[] }) {
  const t = useStrings(onOrderStrings);
  const { catalogue } = useCatalogue();
  return (
    <Card title={t("against")} padded>
      {mismatches.length === 0 && <Text size="sm">{t("asOrdered")}</Text>}
      {mismatches.map((mismatch) => (
        <Group key={mismatch.itemId} justify="space-between" gap={4} fz="sm">
          {catalogue.get(mismatch.itemId)?.name}
          <MismatchTags mismatch={mismatch} />
        </Group>
      ))}
      {mismatches.some(({ short }) => short) && (
        <Text size="sm" c="dimmed">
          {t("staysOnOrder")}
        </Text>
      )}
    </Card>
  );
}
