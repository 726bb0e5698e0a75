import type Big from "big.js";
import { Gift } from "lucide-react";
import { useState } from "react";
import { useStrings } from "../../language/strings";
import type { Way } from "../../money/payments";
import { StoreCredit } from "../cards/StoreCredit";
import { useCounter } from "../context";
import { Figure } from "../frame/Figure";
import { Problem } from "../frame/Form";
import { useSaving } from "../frame/useSaving";
import type { WayBack } from "../returns/asPaid";
import classes from "./pay.module.css";
import { payStrings } from "./strings";
import { dueBy } from "./tender";
import { WayButton, WayButtons } from "./WayButtons";

/** For a bill on which the shop owes the customer. */
export function GiveBack({ owed, onGive }: { owed: Big; onGive(way: WayBack): Promise<void> }) {
  const t = useStrings(payStrings);
  const counter = useCounter();
  const { save, problem } = useSaving();
  const amountBy = ({ method }: Way) => counter.money.text(dueBy(counter, method, owed));
  const [isStoreCredit, setStoreCredit] = useState(false);
  if (isStoreCredit) {
    return (
      <div className={classes.step}>
        <StoreCredit amount={owed} onChoose={onGive} onBack={() => setStoreCredit(false)} />
      </div>
    );
  }
  return (
    <div className={classes.step}>
      <Figure label={t("giveBack")} value={counter.formats.money(owed)} />
      <Problem text={problem} />
      <WayButtons
        withCredit={false}
        detailOf={(way) => counter.formats.money(amountBy(way))}
        onPick={(way) => save(() => onGive(way))}
      >
        <WayButton icon={<Gift />} name={t("storeCredit")} onPick={() => setStoreCredit(true)} />
      </WayButtons>
    </div>
  );
}
