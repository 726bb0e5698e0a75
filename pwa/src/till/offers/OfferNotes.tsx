import { CloseButton } from "@mantine/core";
import { Lightbulb, TicketPercent } from "lucide-react";
import { memo, useDeferredValue, useEffect, useMemo, useState } from "react";
import { useStrings } from "../../language/strings";
import { useStore, useStorePart } from "../../state/useStore";
import { useCounter } from "../context";
import { couponStanding } from "./couponStanding";
import { giveCouponBack, standingWords } from "./coupons";
import { type Hint, hintFor } from "./hints";
import classes from "./offers.module.css";
import { offerStrings } from "./strings";

/** A hint prices the bill several times over, which can wait for a pause in the scanning. */
const PAUSE_MS = 250;

/** Above the sums: the bill's coupons, and what the customer is about to miss. */
export function OfferNotes() {
  const hasCoupons = useStorePart(useCounter().cart, (open) => !!open.coupons?.length);
  return (
    <>
      {hasCoupons && <Coupons />}
      <HintLine />
    </>
  );
}

function Coupons() {
  const t = useStrings(offerStrings);
  const { cart: openCart, formats } = useCounter();
  const cart = useDeferredValue(useStore(openCart));
  const offers = useStore(openCart.pricer)?.offers;
  const rows = useMemo(
    () => (cart.coupons ?? []).map((code) => ({ code, standing: offers && couponStanding(offers, cart, code) })),
    [cart, offers],
  );
  return (
    <ul className={classes.coupons} aria-label={t("coupons")} aria-live="polite">
      {rows.map(({ code, standing }) => (
        <Coupon
          key={code}
          code={code}
          name={standing?.name ?? code}
          words={standing ? standingWords(standing, formats) : t("ended")}
          saves={standing?.kind === "saves"}
        />
      ))}
    </ul>
  );
}

const Coupon = memo(function Coupon({
  code,
  name,
  words,
  saves,
}: Record<"code" | "name" | "words", string> & { saves: boolean }) {
  const t = useStrings(offerStrings);
  const counter = useCounter();
  return (
    <li data-saves={saves || undefined}>
      <TicketPercent size={20} />
      <span>
        <strong>{name}</strong> {words}
      </span>
      <CloseButton
        size={48}
        iconSize={20}
        c="inherit"
        aria-label={t("remove", { name })}
        onMouseDown={(event) => event.preventDefault()}
        onClick={() => giveCouponBack(counter, code)}
      />
    </li>
  );
});

function HintLine() {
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
