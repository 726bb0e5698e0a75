import { Alert, Button, SimpleGrid, Stack, Text, TextInput } from "@mantine/core";
import { useLiveQuery } from "dexie-react-hooks";
import { Search } from "lucide-react";
import { useState } from "react";
import { useStrings } from "../../language/strings";
import { useStore } from "../../state/useStore";
import { useCounter } from "../context";
import { useToday } from "../counter/useToday";
import { Choice } from "../frame/Choice";
import { Dialog } from "../frame/Dialog";
import { focusFirst } from "../frame/focus";
import { AccountPaymentDialog } from "./AccountPaymentDialog";
import { accountOf, type CustomerAccount, creditLeft, searchCustomers } from "./account";
import { customerStrings } from "./strings";

const MOST_SHOWN = 30;

/** Finds the bill's customer, and then shows their account. */
export function CustomersDialog() {
  const t = useStrings(customerStrings);
  const { engine, cart, money } = useCounter();
  const { customerId } = useStore(cart);
  const found = useLiveQuery(async () => ({ account: await accountOf(engine.db, customerId) }), [engine, customerId]);
  const choose = (id: string | undefined) => cart.change(money, (before) => ({ ...before, customerId: id }));
  return (
    found && (
      <Dialog title={found.account?.customer.name ?? t("title")}>
        {found.account ? (
          <AccountCard account={found.account} onRemove={() => choose(undefined)} />
        ) : (
          <Finder onChoose={choose} />
        )}
      </Dialog>
    )
  );
}

function Finder({ onChoose }: { onChoose(id: string): void }) {
  const t = useStrings(customerStrings);
  const { db } = useCounter().engine;
  const [query, setQuery] = useState("");
  const customers = useLiveQuery(
    async () => (await db.customers.toArray()).sort((first, second) => first.name.localeCompare(second.name)),
    [db],
  );
  const matches = searchCustomers(customers ?? [], query).slice(0, MOST_SHOWN);
  return (
    <>
      <form
        onSubmit={(event) => {
          event.preventDefault();
          if (matches[0] && query) {
            onChoose(matches[0].id);
          }
        }}
      >
        <TextInput
          {...focusFirst}
          aria-label={t("search")}
          placeholder={t("search")}
          size="lg"
          autoComplete="off"
          leftSection={<Search size={20} />}
          value={query}
          onChange={(event) => setQuery(event.currentTarget.value)}
        />
      </form>
      {customers && matches.length === 0 && <Text c="dimmed">{t(query ? "noMatch" : "none")}</Text>}
      <Stack gap="xs">
        {matches.map(({ id, name, phone }) => (
          <Choice key={id} title={name} detail={phone} onClick={() => onChoose(id)} />
        ))}
      </Stack>
    </>
  );
}

function AccountCard({ account, onRemove }: { account: CustomerAccount; onRemove(): void }) {
  const t = useStrings(customerStrings);
  const { formats, show, close } = useCounter();
  const today = useToday();
  const { balance, oldestDueOn } = account;
  const left = creditLeft(account);
  const figures = [
    [t(balance.lt(0) ? "paidAhead" : "owes"), formats.money(balance.abs())],
    [t("creditLeft"), left ? formats.money(left) : t("noLimit")],
  ];
  return (
    <>
      <SimpleGrid cols={2}>
        {figures.map(([label, value]) => (
          <Stack key={label} gap={0} role="group" aria-label={label}>
            <Text c="dimmed">{label}</Text>
            <Text fz={24} fw={700}>
              {value}
            </Text>
          </Stack>
        ))}
      </SimpleGrid>
      {oldestDueOn && oldestDueOn < today && (
        <Alert color="yellow">{t("overdueSince", { day: formats.day(oldestDueOn) })}</Alert>
      )}
      <Button {...focusFirst} size="lg" onClick={close}>
        {t("backToBill")}
      </Button>
      <Button size="lg" fz="md" variant="default" onClick={() => show(<AccountPaymentDialog account={account} />)}>
        {t("takePayment")}
      </Button>
      <Button size="lg" fz="md" variant="subtle" onClick={onRemove}>
        {t("takeOff")}
      </Button>
    </>
  );
}
