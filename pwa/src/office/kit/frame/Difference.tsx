import { Text } from "@mantine/core";
import { type Decimal, decimal } from "../../../money/money";

/** A gain or a loss, with its sign, so that the colour is never the only clue. */
export function Difference({ value, format }: { value: Decimal; format(value: Decimal): string }) {
  const sign = decimal(value).cmp(0);
  return (
    <Text span inherit c={sign < 0 ? "var(--mantine-color-error)" : undefined}>
      {sign > 0 && "+"}
      {format(value)}
    </Text>
  );
}
