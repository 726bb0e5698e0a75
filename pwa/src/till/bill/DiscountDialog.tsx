import { useStrings } from "../../language/strings";
import { useStore } from "../../state/useStore";
import { useCounter } from "../context";
import { Dialog } from "../frame/Dialog";
import { Form } from "../frame/Form";
import { subtotalOf } from "./cart";
import { DiscountField, OverLimitNote, useDiscount } from "./DiscountField";
import { billStrings } from "./strings";

export function DiscountDialog() {
  const t = useStrings(billStrings);
  const { cart, money, close } = useCounter();
  const { lines, discount } = useStore(cart);
  const typed = useDiscount(discount, subtotalOf(money, lines));

  function save() {
    cart.change(money, (before) => ({ ...before, discount: typed.discount }));
    close();
  }

  return (
    <Dialog title={t("billDiscount")}>
      <Form submit={t("save")} disabled={typed.isTooLarge} onSubmit={save}>
        <DiscountField typed={typed} isFirst />
        {!typed.isTooLarge && <OverLimitNote lines={lines} discount={typed.discount} />}
      </Form>
    </Dialog>
  );
}
