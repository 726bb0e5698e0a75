import { Lightbulb } from "lucide-react";
import { useEffect, useState } from "react";
import { useStrings } from "../../language/strings";
import { useCounter } from "../context";
import { type Hint, hintFor } from "./hints";
import classes from "./offers.module.css";
import { offerStrings } from "./strings";

/** A hint prices the bill several times over, which can wait for a pause in the scanning. */
const PAUSE_MS = 250;

/** Says quietly what the customer is about to miss. */
export function HintLine() {
  const t = useStrings(offerStrings);
  const { formats } = useCounter();
  const hint = useHint();
  if (!hint) {
    return null;
  }
  const values = { ...hint, amount: formats.money(hint.amount) };
  return (
    <p className={classes.hint} role="note">
      <Lightbulb size={18} />
      {values.kind === "oneMore" ? t("oneMore", values) : t("nearly", values)}
    </p>
  );
}

/** The last one stays until the next is known, so that the bill does not jump with every scan. */
function useHint(): Hint | undefined {
  const { cart } = useCounter();
  const [hint, setHint] = useState<Hint>();
  useEffect(() => {
    let pause: ReturnType<typeof setTimeout> | undefined;
    function findSoon() {
      const open = cart.get();
      const offers = cart.pricer.get()?.offers;
      clearTimeout(pause);
      if (offers && open.lines.length > 0 && !open.toldAt) {
        pause = setTimeout(() => setHint(hintFor(offers, cart.get())), PAUSE_MS);
      } else {
        setHint(undefined);
      }
    }
    findSoon();
    const subscriptions = [cart.subscribe(findSoon), cart.pricer.subscribe(findSoon)];
    return () => {
      clearTimeout(pause);
      for (const unsubscribe of subscriptions) {
        unsubscribe();
      }
    };
  }, [cart]);
  return hint;
}
