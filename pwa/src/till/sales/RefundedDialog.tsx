import type { Payment } from "../../api/wire";
import { shopWords } from "../../language/shopWords";
import { useStrings } from "../../language/strings";
import type { Slip } from "../../receipts/slip";
import { useCounter } from "../context";
import { Dialog } from "../frame/Dialog";
import { Figure } from "../frame/Figure";
import { Form } from "../frame/Form";
import { PrintButton } from "../printing/PrintButton";
import { saleStrings } from "./strings";

interface Props {
  title: string;
  payments: Payment[];
  slip(isCopy: boolean): Slip;
}

/** What to hand back after a void or a return. */
export function RefundedDialog({ title, payments, slip }: Props) {
  const t = useStrings(saleStrings);
  const word = useStrings(shopWords);
  const { formats, close } = useCounter();
  return (
    <Dialog title={title}>
      <Form submit={t("done")} focusSubmit onSubmit={close}>
        {payments.map(({ method, amount }, index) => (
          <Figure key={index} label={t("giveBack", { method: word(method) })} value={formats.money(amount)} />
        ))}
        <PrintButton slip={slip} justPaid={payments} />
      </Form>
    </Dialog>
  );
}
