import { useLiveQuery } from "dexie-react-hooks";
import { CircleCheck } from "lucide-react";
import { useStrings } from "../../language/strings";
import { sum } from "../../money/money";
import { changeOf, changesHands } from "../../money/payments";
import { useStore } from "../../state/useStore";
import { useCounter } from "../context";
import { loadLater } from "../counter/showLater";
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
  const counter = useCounter();
  const { engine, formats } = counter;
  const slipContext = useSlipContext();
  // After a void or a return, this receipt would no longer be true.
  const isUndone = useLiveQuery(async () => (await engine.db.entriesNaming("saleId", sale.id)).length > 0, [engine]);
  const change = changeOf(payments);
  const inHand = isGivenBack ? payments.filter(changesHands) : payments;
  const isAllStored = inHand.length === 0 && payments.length > 0;
  const label = t(isAllStored ? "credited" : isGivenBack ? "giveBack" : change.gt(0) ? "change" : "paid");
  const figure = formats.money(
    change.gt(0) ? change : sum(isAllStored ? payments : inHand, (payment) => payment.amount),
  );

  async function slip(isCopy: boolean) {
    const [{ saleReceipt }, later] = await Promise.all([import("../../receipts/receipts"), loadLater()]);
    return saleReceipt(slipContext, sale, isCopy, await later?.balanceRows(counter, { ...sale, payments }));
  }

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
          <PrintButton of={sale} slip={slip} justPaid={payments} />
        </div>
      </section>
    )
  );
}
