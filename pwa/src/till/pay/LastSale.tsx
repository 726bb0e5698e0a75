import { useLiveQuery } from "dexie-react-hooks";
import { CircleCheck } from "lucide-react";
import { useStrings } from "../../language/strings";
import { sum } from "../../money/money";
import { changeOf } from "../../money/payments";
import { useStore } from "../../state/useStore";
import { useCounter } from "../context";
import { PaperlessButton } from "../customer-facing/PaperlessButton";
import { PrintButton } from "../printing/PrintButton";
import { useSlipContext } from "../printing/useSlipContext";
import type { PaidSale } from "./PaidSale";
import classes from "./pay.module.css";
import { payStrings } from "./strings";

/** The change stays in sight until the next sale is paid, and holds nothing up. */
export function LastSale({ onPaperless }: { onPaperless(): void }) {
  const paid = useStore(useCounter().lastSale);
  return <div aria-live="polite">{paid && <Summary key={paid.sale.id} {...paid} onPaperless={onPaperless} />}</div>;
}

function Summary({ sale, payments, isGivenBack, onPaperless }: PaidSale & { onPaperless(): void }) {
  const t = useStrings(payStrings);
  const { engine, formats } = useCounter();
  const slipContext = useSlipContext();
  // After a void or a return, this receipt would no longer be true.
  const isUndone = useLiveQuery(async () => (await engine.db.entriesNaming("saleId", sale.id)).length > 0, [engine]);
  const change = changeOf(payments);
  const label = t(isGivenBack ? "giveBack" : change.gt(0) ? "change" : "paid");
  const figure = formats.money(change.gt(0) ? change : sum(payments, (payment) => payment.amount));
  return (
    !isUndone && (
      <section className={classes.last} aria-label={t("lastSale")}>
        <h2>
          <CircleCheck size={16} />
          {t("paidTitle", { number: sale.number })}
        </h2>
        <fieldset aria-label={label} data-long={figure.length > 9 || undefined}>
          {label} <strong>{figure}</strong>
        </fieldset>
        <div className={classes.receipts}>
          <PaperlessButton onClick={onPaperless} />
          <PrintButton
            of={sale}
            slip={async (isCopy) => (await import("../../receipts/receipts")).saleReceipt(slipContext, sale, isCopy)}
            justPaid={payments}
          />
        </div>
      </section>
    )
  );
}
