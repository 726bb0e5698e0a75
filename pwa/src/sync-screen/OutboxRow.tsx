import { Button, Group, Paper, Text } from "@mantine/core";
import type { Operation } from "../api/wire";
import type { Formats } from "../language/format";
import { language } from "../language/language";
import { reasonText } from "../language/reasons";
import { shopWords } from "../language/shopWords";
import { useStrings } from "../language/strings";
import { useStore } from "../state/useStore";
import type { OutboxEntry } from "../sync/database";
import { syncStrings } from "./strings";

export function OutboxRow({ entry, formats, onDismiss }: { entry: OutboxEntry; formats: Formats; onDismiss(): void }) {
  const t = useStrings(syncStrings);
  const word = useStrings(shopWords);
  const chosen = useStore(language);
  const { operation, state, lastError } = entry;
  const result = state === "pending" ? undefined : entry.result;
  const amount = amountOf(operation);
  const explanation = [
    ...(result?.reasons ?? []).map((reason) => reasonText(reason, chosen, formats)),
    result?.note && `“${result.note}”`,
    result?.needs === "super_admin" && t("needsOwner"),
    lastError && t("serverFailed", { problem: lastError }),
  ];
  return (
    <Paper withBorder p="sm" style={{ overflowWrap: "anywhere" }}>
      <Group justify="space-between" wrap="nowrap" align="start">
        <Text fw={600}>
          {word(operation.type)} {"number" in operation.body && operation.body.number}
        </Text>
        {amount && (
          <Text fw={600} flex="none">
            {formats.money(amount)}
          </Text>
        )}
      </Group>
      <Text size="sm" c="dimmed">
        {formats.dateTime(operation.occurredAt)} · {entry.actorName}
      </Text>
      <Text size="sm">{explanation.filter(Boolean).join(" ")}</Text>
      {state === "rejected" && (
        <Button mt="xs" variant="default" onClick={onDismiss}>
          {t("dismiss")}
        </Button>
      )}
    </Paper>
  );
}

function amountOf({ body }: Operation): string | undefined {
  if ("bill" in body) {
    return body.bill.total;
  }
  return "total" in body ? body.total : "amount" in body ? body.amount : undefined;
}
