import { shopWords } from "../../language/shopWords";
import { useStrings } from "../../language/strings";
import { returnReceipt, saleReceipt } from "../../receipts/receipts";
import { isEntryOf } from "../../sync/database";
import { useCounter } from "../context";
import { Dialog } from "../frame/Dialog";
import { Figure } from "../frame/Figure";
import { Form } from "../frame/Form";
import { PrintButton } from "../printing/PrintButton";
import { useSlipContext } from "../printing/useSlipContext";
import type { Refund } from "./askedRefunds";
import { saleStrings } from "./strings";

/** What to hand back after a void or a return. */
export function RefundedDialog({ entry, sale }: Refund) {
  const t = useStrings(saleStrings);
  const word = useStrings(shopWords);
  const { formats, close } = useCounter();
  const slipContext = useSlipContext();
  const { title, payments, slip } = isEntryOf(entry, "sale.return")
    ? {
        title: `${word("sale.return")} ${entry.operation.body.number}`,
        payments: entry.operation.body.payments,
        slip: (isCopy: boolean) => returnReceipt(slipContext, entry, sale, isCopy),
      }
    : {
        title: `${t("voided")} ${sale.number}`,
        payments: sale.payments,
        slip: (isCopy: boolean) => saleReceipt(slipContext, { ...sale, status: "voided" }, isCopy),
      };

  return (
    <Dialog title={title}>
      <Form submit={t("done")} focusSubmit onSubmit={close}>
        {payments.map(({ method, amount }, index) => (
          <Figure
            key={index}
            label={method === "credit" ? t("offAccount") : t("giveBack", { method: word(method) })}
            value={formats.money(amount)}
          />
        ))}
        <PrintButton
          of={isEntryOf(entry, "sale.return") ? entry.operation.body : sale}
          slip={slip}
          justPaid={payments}
        />
      </Form>
    </Dialog>
  );
}
