import { Alert, Text } from "@mantine/core";
import { useStrings } from "../../language/strings";
import { sum } from "../../money/money";
import { changesHands } from "../../money/payments";
import { withdrawRequest } from "../approval/requests";
import { useCounter } from "../context";
import { Dialog } from "../frame/Dialog";
import { Form } from "../frame/Form";
import { EMPTY_CART } from "./cart";
import { billStrings } from "./strings";

export function ClearDialog() {
  const t = useStrings(billStrings);
  const counter = useCounter();
  const { cart, money, formats, close } = counter;
  const taken = sum(cart.get().payments.filter(changesHands), (paid) => paid.amount);

  async function clear() {
    await withdrawRequest(counter, cart.get().requestId);
    cart.change(money, () => EMPTY_CART);
    close();
  }

  return (
    <Dialog title={t("clearTitle")}>
      <Form submit={t("clearNow")} danger focusSubmit onSubmit={clear}>
        <Text>{t("clearHelp")}</Text>
        {taken.gt(0) && <Alert color="yellow">{t("clearPaid", { amount: formats.money(taken) })}</Alert>}
      </Form>
    </Dialog>
  );
}
