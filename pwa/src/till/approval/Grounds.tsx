import { Box, Group, Text } from "@mantine/core";
import type { Payment } from "../../api/wire";
import { shopWords, wayName } from "../../language/shopWords";
import { useStrings } from "../../language/strings";
import type { Decimal } from "../../money/money";
import { useCounter } from "../context";

export interface Ground {
  label: string;
  details?: (string | false | undefined)[];
  amount: Decimal;
}

/** One group of the facts that an approval rests on. */
export function Grounds({ title, rows }: { title: string; rows: Ground[] }) {
  const { formats } = useCounter();
  return (
    rows.length > 0 && (
      <Box role="group" aria-label={title}>
        <Text size="sm" fw={650} c="dimmed">
          {title}
        </Text>
        {rows.map(({ label, details = [], amount }, index) => (
          <Group key={index} justify="space-between" align="start" wrap="nowrap" gap="xs">
            <Text style={{ overflowWrap: "anywhere" }}>
              {label}
              <Text span display="block" size="sm" fw={600}>
                {details.filter(Boolean).join(" · ")}
              </Text>
            </Text>
            <Text flex="none">{formats.money(amount)}</Text>
          </Group>
        ))}
      </Box>
    )
  );
}

export function PaymentGrounds({ title, payments }: { title: string; payments: Payment[] }) {
  const word = useStrings(shopWords);
  return <Grounds title={title} rows={payments.map((paid) => ({ label: wayName(word, paid), amount: paid.amount }))} />;
}
