import { Alert, Button, Group, Stack, Text } from "@mantine/core";
import { useLiveQuery } from "dexie-react-hooks";
import { useStrings } from "../../language/strings";
import { useStore } from "../../state/useStore";
import { useCounter } from "../context";
import { showLater, useLater } from "../counter/showLater";
import { useToday } from "../counter/useToday";
import { Dialog } from "../frame/Dialog";
import { focusFirst } from "../frame/focus";
import { accountOf, type CustomerAccount, creditLeft } from "./account";
import { CustomerFinder } from "./CustomerFinder";
import { customerStrings } from "./strings";

/** Finds the bill's customer, and then shows their account. */
export function CustomersDialog() {
  const t = useStrings(customerStrings);
  const { engine, cart, money } = useCounter();
  const { customerId } = useStore(cart);
  const found = useLiveQuery(async () => ({ account: await accountOf(engine.db, customerId) }), [engine, customerId]);
  const takeOff = () => cart.change(money, (before) => ({ ...before, customerId: undefined }));
  return (
    found && (
      <Dialog title={found.account?.customer.name ?? t("title")}>
        {found.account ? <AccountCard account={found.account} onRemove={takeOff} /> : <CustomerFinder />}
      </Dialog>
    )
  );
}

function AccountCard({ account, onRemove }: { account: CustomerAccount; onRemove(): void }) {
  const t = useStrings(customerStrings);
  const counter = useCounter();
  const { formats, close } = counter;
  const PointsTag = useLater()?.PointsTag;
  const today = useToday();
  const { balance, oldestDueOn } = account;
  const left = creditLeft(account);
  const figures = [
    [t(balance.lt(0) ? "paidAhead" : "owes"), formats.money(balance.abs())],
    [t("creditLeft"), left ? formats.money(left) : t("noLimit")],
  ];
  return (
    <>
      <Group grow preventGrowOverflow={false}>
        {figures.map(([label, value]) => (
          <Stack key={label} gap={0} role="group" aria-label={label}>
            <Text c="dimmed">{label}</Text>
            <Text fz={24} fw={700}>
              {value}
            </Text>
          </Stack>
        ))}
      </Group>
      {PointsTag && <PointsTag />}
      {oldestDueOn && oldestDueOn < today && (
        <Alert color="yellow">{t("overdueSince", { day: formats.day(oldestDueOn) })}</Alert>
      )}
      <Button {...focusFirst} size="lg" onClick={close}>
        {t("backToBill")}
      </Button>
      <Button
        size="lg"
        fz="md"
        variant="default"
        onClick={() => showLater(counter, ({ AccountPaymentDialog }) => <AccountPaymentDialog account={account} />)}
      >
        {t("takePayment")}
      </Button>
      <Button size="lg" fz="md" variant="subtle" onClick={onRemove}>
        {t("takeOff")}
      </Button>
    </>
  );
}
