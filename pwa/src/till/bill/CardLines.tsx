import { endingOf } from "../../cards/cardKey";
import { shopWords, wayName } from "../../language/shopWords";
import { useStrings } from "../../language/strings";
import { BY_CARD } from "../../money/payments";
import { useStorePart } from "../../state/useStore";
import { useCounter } from "../context";
import { Step } from "./BillLines";
import classes from "./bill.module.css";
import { billStrings } from "./strings";

const bringIntoSight = (row: HTMLElement | null) => row?.scrollIntoView({ block: "nearest" });

/** The gift cards that the bill sells. They are no lines, so that no discount, offer or tax can reach them. */
export function CardLines() {
  const t = useStrings(billStrings);
  const word = useStrings(shopWords);
  const { cart, money, formats } = useCounter();
  const remove = (index: number) =>
    cart.change(money, (before) => ({ ...before, cards: before.cards?.toSpliced(index, 1) }));
  return useStorePart(cart, (open) => open.cards)?.map(({ code, amount }, index) => {
    const name = wayName(word, { ...BY_CARD, reference: endingOf(code) });
    return (
      <fieldset key={index} ref={bringIntoSight} className={classes.row} aria-label={name}>
        <div className={classes.line}>
          <span className={classes.name}>{name}</span>
          <span className={classes.amount}>{formats.money(amount)}</span>
        </div>
        <Step sign="×" label={t("removeLine")} onClick={() => remove(index)} />
      </fieldset>
    );
  });
}
