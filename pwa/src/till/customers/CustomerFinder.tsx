import { Stack, Text } from "@mantine/core";
import { useLiveQuery } from "dexie-react-hooks";
import { UserRoundPlus } from "lucide-react";
import { useState } from "react";
import { useStrings } from "../../language/strings";
import { useCounter } from "../context";
import { showLater } from "../counter/showLater";
import { Choice } from "../frame/Choice";
import { Lookup } from "../frame/Lookup";
import { customersByName, searchCustomers } from "./customers";
import { customerStrings } from "./strings";

const MOST_SHOWN = 30;

/** Puts a customer on the bill. Enter takes the first match. */
export function CustomerFinder() {
  const t = useStrings(customerStrings);
  const counter = useCounter();
  const { engine, cart, money } = counter;
  const { db } = engine;
  const [query, setQuery] = useState("");
  const customers = useLiveQuery(() => customersByName(db), [db]);
  const matches = searchCustomers(customers ?? [], query).slice(0, MOST_SHOWN);
  const choose = (customerId: string) => cart.change(money, (before) => ({ ...before, customerId }));
  const addNew = () => showLater(counter, ({ NewCustomerDialog }) => <NewCustomerDialog searched={query.trim()} />);
  // Enter may come before the list has loaded.
  async function chooseFirst() {
    const [first] = searchCustomers(customers ?? (await customersByName(db)), query);
    if (first) {
      choose(first.id);
    }
  }

  return (
    <>
      {/* Above the search, so that the arrow down from it reaches the first match. */}
      <Choice start={<UserRoundPlus size={20} />} title={t("addNew")} onClick={addNew} />
      <Lookup label={t("search")} value={query} onChange={setQuery} onSubmit={chooseFirst} />
      {customers && matches.length === 0 && <Text c="dimmed">{t(query ? "noMatch" : "none")}</Text>}
      <Stack gap="xs">
        {matches.map(({ id, name, phone }) => (
          <Choice key={id} title={name} detail={phone} onClick={() => choose(id)} />
        ))}
      </Stack>
    </>
  );
}
