import { CloseButton, Group, Text } from "@mantine/core";
import type { Payment } from "../../api/wire";
import { shopWords } from "../../language/shopWords";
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
  return payments.map(({ method, amount }, index) => (
    <Group key={index} gap="xs" my={-8}>
      <Text flex={1}>{word(method)}</Text>
      <Text fw={600}>{formats.money(amount)}</Text>
      <CloseButton
        size={48}
        iconSize={20}
        aria-label={t("removePayment", { method: word(method), amount: formats.money(amount) })}
        onClick={() => remove(index)}
      />
    </Group>
  ));
}
