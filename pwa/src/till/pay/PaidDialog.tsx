import { useStrings } from "../../language/strings";
import { sum } from "../../money/money";
import { changeOf } from "../../money/payments";
import { saleReceipt } from "../../receipts/receipts";
import { useCounter } from "../context";
import { Dialog } from "../frame/Dialog";
import { Figure } from "../frame/Figure";
import { Form } from "../frame/Form";
import { PrintButton } from "../printing/PrintButton";
import { useSlipContext } from "../printing/useSlipContext";
import type { TillSale } from "../sales/tillSale";
import { payStrings } from "./strings";

/** The change in large type. Enter, a scan or a search starts the next sale. */
export function PaidDialog({ sale }: { sale: TillSale }) {
  const t = useStrings(payStrings);
  const { formats, close } = useCounter();
  const slipContext = useSlipContext();
  const change = changeOf(sale.payments);
  const paid = sum(sale.payments, (payment) => payment.amount);
  return (
    <Dialog title={t("paidTitle", { number: sale.number })}>
      <Form submit={t("next")} focusSubmit onSubmit={close}>
        <Figure label={t(change.gt(0) ? "change" : "paid")} value={formats.money(change.gt(0) ? change : paid)} />
        <PrintButton slip={(isCopy) => saleReceipt(slipContext, sale, isCopy)} justPaid={sale.payments} />
      </Form>
    </Dialog>
  );
}
