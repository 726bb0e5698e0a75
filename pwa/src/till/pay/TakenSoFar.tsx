import { CloseButton, Group, Text } from "@mantine/core";
import type { Payment } from "../../api/wire";
import { shopWords, wayName } from "../../language/shopWords";
import { useStrings } from "../../language/strings";
import { useCounter } from "../context";
import { payStrings } from "./strings";

/** The parts of a split payment, each of which can be taken back. */
export function TakenSoFar({ payments }: { payments: Payment[] }) {
  const t = useStrings(payStrings);
  const word = useStrings(shopWords);
  const { cart, money, formats } = useCounter();
  const remove = (index: number) =>
    cart.change(money, (before) => ({ ...before, payments: before.payments.toSpliced(index, 1) }));
  return payments.map(({ amount, ...way }, index) => (
    <Group key={index} gap="xs" pl="md" bg="var(--flux-key)" bdrs="md">
      <Text flex={1}>{wayName(word, way)}</Text>
      <Text fw={600}>{formats.money(amount)}</Text>
      <CloseButton
        size={48}
        iconSize={20}
        aria-label={t("removePayment", { method: wayName(word, way), amount: formats.money(amount) })}
        onClick={() => remove(index)}
      />
    </Group>
  ));
}
