import { useLiveQuery } from "dexie-react-hooks";
import { useStrings } from "../../language/strings";
import { useCounter } from "../context";
import { Banner } from "../frame/Banner";
import { whyNotSaved } from "../frame/useSaving";
import { approvedRefundsOf, markGivenBack, type Refund } from "./askedRefunds";
import { RefundedDialog } from "./RefundedDialog";
import { saleStrings } from "./strings";

/** Tells the cashier of a manager's answer without breaking into the sale in hand. */
export function ApprovedRefunds() {
  const t = useStrings(saleStrings);
  const { engine, show, notify } = useCounter();
  const refunds = useLiveQuery(() => approvedRefundsOf(engine), [engine], []);

  function giveBack(refund: Refund) {
    markGivenBack(engine, refund).then(
      () => show(<RefundedDialog {...refund} />),
      (error) => notify(whyNotSaved(error), "problem"),
    );
  }

  return refunds.map((refund) => (
    <Banner key={refund.entry.id} action={{ label: t("giveBackNow"), run: () => giveBack(refund) }}>
      {t("refundApproved", { number: refund.sale.number })}
    </Banner>
  ));
}
