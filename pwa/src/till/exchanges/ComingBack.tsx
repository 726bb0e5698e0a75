import { CloseButton } from "@mantine/core";
import { quantityIn } from "../../language/format";
import { useStrings } from "../../language/strings";
import { useStorePart } from "../../state/useStore";
import { useCounter } from "../context";
import classes from "./exchanges.module.css";
import { exchangeStrings } from "./strings";

/** The goods of an exchange, at the head of the bill. */
export function ComingBack() {
  const t = useStrings(exchangeStrings);
  const { cart, money, formats, unitOf } = useCounter();
  const exchange = useStorePart(cart, (open) => open.exchange);
  if (!exchange) {
    return null;
  }
  const { sale, returned } = exchange;
  const goods = returned.map(({ line, quantity, restock }) => {
    const sold = sale.lines[line - 1];
    return `${quantityIn(formats, quantity, sold && unitOf(sold))} × ${sold?.name}${restock ? "" : ` (${t("damaged")})`}`;
  });
  return (
    <div className={classes.comingBack}>
      <p>
        <strong>{t("from", { number: sale.number })}</strong>
        {goods.join(", ")}
      </p>
      <CloseButton
        size={48}
        iconSize={20}
        aria-label={t("drop")}
        onClick={() => cart.change(money, (before) => ({ ...before, exchange: undefined }))}
      />
    </div>
  );
}
