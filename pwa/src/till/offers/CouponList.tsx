import { CloseButton } from "@mantine/core";
import { TicketPercent } from "lucide-react";
import { memo, useDeferredValue, useMemo } from "react";
import { useStrings } from "../../language/strings";
import { useStore } from "../../state/useStore";
import { useCounter } from "../context";
import { couponStanding } from "./couponStanding";
import { giveCouponBack, standingWords } from "./coupons";
import classes from "./offers.module.css";
import { offerStrings } from "./strings";

/** Those that save something follow the bill's lines. The others stay in sight above its sums, and say why not. */
export function Coupons({ areSaving }: { areSaving: boolean }) {
  const t = useStrings(offerStrings);
  const { cart: openCart, formats } = useCounter();
  const cart = useDeferredValue(useStore(openCart));
  const offers = useStore(openCart.pricer)?.offers;
  const rows = useMemo(
    () =>
      (cart.coupons ?? [])
        .map((code) => ({ code, standing: offers && couponStanding(offers, cart, code) }))
        .filter(({ standing }) => (standing?.kind === "saves") === areSaving),
    [cart, offers, areSaving],
  );
  return (
    rows.length > 0 && (
      <ul className={areSaving ? classes.saving : classes.waiting} aria-label={t("coupons")}>
        {rows.map(({ code, standing }) => (
          <Coupon
            key={code}
            code={code}
            name={standing?.name ?? code}
            words={standing ? standingWords(standing, formats) : t("ended")}
          />
        ))}
      </ul>
    )
  );
}

const Coupon = memo(function Coupon({ code, name, words }: Record<"code" | "name" | "words", string>) {
  const t = useStrings(offerStrings);
  const counter = useCounter();
  return (
    <li className={classes.coupon}>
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
