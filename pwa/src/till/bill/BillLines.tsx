import { ScanBarcode } from "lucide-react";
import { memo, useEffect, useRef } from "react";
import { useStrings } from "../../language/strings";
import { decimal } from "../../money/money";
import { netOf } from "../../money/pricing";
import { useStore } from "../../state/useStore";
import { isExpired } from "../approval/concerns";
import { useCounter } from "../context";
import classes from "./bill.module.css";
import type { CartLine } from "./cart";
import { discountText } from "./DiscountField";
import { LineDialog } from "./LineDialog";
import { billStrings } from "./strings";

export function BillLines() {
  const cart = useStore(useCounter().cart);
  const t = useStrings(billStrings);
  return (
    <div className={classes.lines}>
      {cart.lines.map((line) => (
        <Line key={line.key} line={line} isSelected={line.key === cart.selected} />
      ))}
      {cart.lines.length === 0 && (
        <p className={classes.empty}>
          <ScanBarcode size={40} strokeWidth={1.25} />
          {t("empty")}
        </p>
      )}
    </div>
  );
}

/** Shows its amount before any bill discount, so that a scan redraws one line of a long bill and not all of them. */
const Line = memo(function Line({ line, isSelected }: { line: CartLine; isSelected: boolean }) {
  const t = useStrings(billStrings);
  const counter = useCounter();
  const { formats, money, show } = counter;
  const button = useRef<HTMLButtonElement>(null);
  useEffect(() => {
    if (isSelected && line.quantity) {
      button.current?.scrollIntoView({ block: "nearest" });
    }
  }, [isSelected, line.quantity]);

  const details = [
    `${formats.quantity(line.quantity)} × ${formats.price(line.unitPrice)}`,
    !decimal(line.unitPrice).eq(line.listPrice) && t("was", { price: formats.price(line.listPrice) }),
    line.discount && t("off", { discount: discountText(line.discount, formats) }),
  ];
  return (
    <button
      ref={button}
      type="button"
      className={classes.line}
      aria-current={isSelected}
      onClick={() => show(<LineDialog lineKey={line.key} />)}
    >
      <span className={classes.name}>{line.name}</span>
      <span className={classes.amount}>{formats.money(netOf(money, line))}</span>
      <span className={classes.detail}>
        {details.filter(Boolean).join(" · ")} {isExpired(counter, line) && <strong>{t("expired")}</strong>}
      </span>
    </button>
  );
});
