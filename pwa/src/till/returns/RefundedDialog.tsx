import type { Payment } from "../../api/wire";
import { shopWords, wayName } from "../../language/shopWords";
import { useStrings } from "../../language/strings";
import { isStoredValue } from "../../money/payments";
import { saleReceipt } from "../../receipts/receipts";
import { returnReceipt, unreceiptedSlip } from "../../receipts/returnReceipts";
import type { Slip } from "../../receipts/slip";
import { isEntryOf } from "../../sync/database";
import { balanceRows } from "../cards/balanceRows";
import { useCounter } from "../context";
import { Dialog } from "../frame/Dialog";
import { Figure } from "../frame/Figure";
import { Form } from "../frame/Form";
import { PrintButton } from "../printing/PrintButton";
import type { Receipt } from "../printing/useRecordCopy";
import { useSlipContext } from "../printing/useSlipContext";
import { saleStrings } from "../sales/strings";
import type { Refund } from "./askedRefunds";
import { returnStrings } from "./strings";

/** What to hand back after a void or a return. */
export function RefundedDialog({ entry, sale }: Refund) {
  const t = useStrings(saleStrings);
  const word = useStrings(shopWords);
  const context = useSlipContext();
  const counter = useCounter();
  if (isEntryOf(entry, "return.unreceipted")) {
    const { number, payments } = entry.operation.body;
    return (
      <GiveBackDialog
        title={`${word("sale.return")} ${number}`}
        receipt={entry.operation.body}
        payments={payments}
        slip={async (isCopy) => unreceiptedSlip(context, entry, isCopy, await balanceRows(counter, { payments }))}
      />
    );
  }
  if (sale && isEntryOf(entry, "sale.return")) {
    const { number, payments } = entry.operation.body;
    return (
      <GiveBackDialog
        title={`${word("sale.return")} ${number}`}
        receipt={entry.operation.body}
        payments={payments}
        slip={async (isCopy) =>
          returnReceipt(
            context,
            entry,
            sale,
            isCopy,
            await balanceRows(counter, { ...entry.operation.body, customerId: sale.customerId }),
          )
        }
      />
    );
  }
  return (
    sale && (
      <GiveBackDialog
        title={`${t("voided")} ${sale.number}`}
        receipt={sale}
        payments={sale.payments}
        slip={async (isCopy) =>
          saleReceipt(context, { ...sale, status: "voided" }, isCopy, await balanceRows(counter, sale))
        }
      />
    )
  );
}

interface Props {
  title: string;
  receipt: Receipt;
  payments: Payment[];
  slip(isCopy: boolean): Promise<Slip>;
}

function GiveBackDialog({ title, receipt, payments, slip }: Props) {
  const t = useStrings(returnStrings);
  const word = useStrings(shopWords);
  const { formats, close } = useCounter();
  return (
    <Dialog title={title}>
      <Form submit={t("done")} focusSubmit onSubmit={close}>
        {payments.map((payment, index) => (
          <Figure
            key={index}
            label={
              payment.method === "credit"
                ? t("offAccount")
                : t(isStoredValue(payment) ? "backOn" : "giveBack", { method: wayName(word, payment) })
            }
            value={formats.money(payment.amount)}
          />
        ))}
        <PrintButton of={receipt} slip={slip} justPaid={payments} />
      </Form>
    </Dialog>
  );
}
