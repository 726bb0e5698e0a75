import { useLiveQuery } from "dexie-react-hooks";
import { defineStrings, useStrings } from "../../language/strings";
import { useCounter } from "../context";
import { showLater } from "../counter/showLater";
import { Banner } from "../frame/Banner";
import { whyNotSaved } from "../frame/useSaving";
import { approvedRefundsOf, markGivenBack, type Refund } from "./askedRefunds";

const strings = defineStrings("tillApprovedRefunds", {
  en: {
    approved: "The refund for sale {{number}} is approved.",
    unreceipted: "The return without a receipt is approved.",
    giveBack: "Give it back",
  },
  es: {
    approved: "El reembolso de la venta {{number}} está aprobado.",
    unreceipted: "La devolución sin recibo está aprobada.",
    giveBack: "Entregarlo",
  },
});

/** Tells the cashier of a manager's answer without breaking into the sale in hand. */
export function ApprovedRefunds() {
  const t = useStrings(strings);
  const { engine, show, notify } = useCounter();
  const refunds = useLiveQuery(() => approvedRefundsOf(engine), [engine], []);

  function giveBack(refund: Refund) {
    markGivenBack(engine, refund).then(
      () => showLater({ show, notify }, ({ RefundedDialog }) => <RefundedDialog {...refund} />),
      (error) => notify(whyNotSaved(error), "problem"),
    );
  }

  return refunds.map((refund) => (
    <Banner key={refund.entry.id} action={{ label: t("giveBack"), run: () => giveBack(refund) }}>
      {refund.sale ? t("approved", { number: refund.sale.number }) : t("unreceipted")}
    </Banner>
  ));
}
