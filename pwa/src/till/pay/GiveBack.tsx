import type Big from "big.js";
import type { Payment } from "../../api/wire";
import { useStrings } from "../../language/strings";
import type { Way } from "../../money/payments";
import { useCounter } from "../context";
import { Figure } from "../frame/Figure";
import { Problem } from "../frame/Form";
import { useSaving } from "../frame/useSaving";
import classes from "./pay.module.css";
import { payStrings } from "./strings";
import { dueBy } from "./tender";
import { WayButtons } from "./WayButtons";

/** For a bill on which the shop owes the customer. */
export function GiveBack({ owed, onGive }: { owed: Big; onGive(payment: Payment): Promise<void> }) {
  const t = useStrings(payStrings);
  const counter = useCounter();
  const { save, problem } = useSaving();
  const amountBy = ({ method }: Way) => counter.money.text(dueBy(counter, method, owed));
  return (
    <div className={classes.step}>
      <Figure label={t("giveBack")} value={counter.formats.money(owed)} />
      <Problem text={problem} />
      <WayButtons
        withCredit={false}
        detailOf={(way) => counter.formats.money(amountBy(way))}
        onPick={(way) => save(() => onGive({ ...way, amount: amountBy(way) }))}
      />
    </div>
  );
}
