import { Button, Text } from "@mantine/core";
import { useStrings } from "../../language/strings";
import { useCounter } from "../context";
import { type CustomerAccount, creditLeft } from "../customers/account";
import { CustomerFinder } from "../customers/CustomerFinder";
import { Figure } from "../frame/Figure";
import { Form } from "../frame/Form";
import classes from "./pay.module.css";
import { payStrings } from "./strings";

interface Props {
  account?: CustomerAccount;
  amount: string;
  onPut(): unknown;
  onBack(): void;
}

/** For a bill that names no customer yet. Whoever is found is shown before anything goes on their account. */
export function OnAccount({ account, amount, onPut, onBack }: Props) {
  const t = useStrings(payStrings);
  const { formats } = useCounter();
  const available = account && creditLeft(account);
  return (
    <div className={classes.step}>
      {account ? (
        <Form submit={t("putOnAccount", { amount: formats.money(amount) })} focusSubmit onSubmit={onPut}>
          <Figure label={account.customer.name} value={formats.money(amount)} />
          {available && <Text ta="center">{t("creditLeft", { amount: formats.money(available) })}</Text>}
        </Form>
      ) : (
        <>
          <Text>{t("needsCustomer")}</Text>
          <CustomerFinder />
        </>
      )}
      <Button size="lg" fz="md" variant="subtle" onClick={onBack}>
        {t("anotherWay")}
      </Button>
    </div>
  );
}
