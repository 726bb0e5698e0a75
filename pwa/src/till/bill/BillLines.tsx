import { shallowEqual } from "@mantine/hooks";
import { ScanBarcode } from "lucide-react";
import { memo, type ReactNode, useEffect, useRef } from "react";
import { quantityAtPrice } from "../../language/format";
import { useStrings } from "../../language/strings";
import { groupBy } from "../../money/groupBy";
import { decimal } from "../../money/money";
import { netOf, savedOn } from "../../money/pricing";
import { useStore } from "../../state/useStore";
import { isExpired } from "../approval/concerns";
import { useCounter } from "../context";
import classes from "./bill.module.css";
import { type CartLine, isCounted, isEmpty, removeLine } from "./cart";
import { discountText } from "./DiscountField";
import { LineDialog } from "./LineDialog";
import { stepLine } from "./stepLine";
import { billStrings } from "./strings";

const LINES_PER_BLOCK = 25;

export function BillLines({ children }: { children: ReactNode }) {
  const cart = useStore(useCounter().cart);
  const t = useStrings(billStrings);
  return (
    <div ref={keepSelectedInSight} className={classes.lines}>
      {Array.from(blocksOf(cart.lines), ([block, lines]) => (
        <Block key={block} lines={lines} selected={lines.find(({ key }) => key === cart.selected)} />
      ))}
      {children}
      {isEmpty(cart) && (
        <p className={classes.empty}>
          <ScanBarcode size={40} strokeWidth={1.25} />
          {t("empty")}
        </p>
      )}
    </div>
  );
}

/** The sums below grow by a row when an offer applies, and would otherwise cover the line that was just scanned. */
function keepSelectedInSight(list: HTMLDivElement) {
  const observer = new ResizeObserver(() => {
    list.querySelector("[aria-current=true]")?.scrollIntoView({ block: "nearest" });
  });
  observer.observe(list);
  return () => observer.disconnect();
}

/** By key, so that a line stays in its block when another is removed. */
function blocksOf(lines: CartLine[]): Map<string, CartLine[]> {
  return groupBy(lines, (line) => String(Math.floor(line.key / LINES_PER_BLOCK)));
}

/** React and the browser both pass over the blocks of a long bill that a scan did not touch. */
const Block = memo(
  function Block({ lines, selected }: { lines: CartLine[]; selected?: CartLine }) {
    return (
      <div className={classes.block}>
        {lines.map((line) => (
          <Line key={line.key} line={line} isSelected={line === selected} />
        ))}
      </div>
    );
  },
  (before, after) =>
    before.selected === after.selected &&
    before.lines.length === after.lines.length &&
    before.lines.every((line, index) => looksAlike(line, after.lines[index])),
);

/** A line's share of a spend offer shows only through a discount, which is taken from what that leaves. */
function looksAlike(first: CartLine, second: CartLine | undefined): boolean {
  return first === second || (!first.discount && shallowEqual({ ...first, savings: 0 }, { ...second, savings: 0 }));
}

const Line = memo(
  Row,
  (before, after) => before.isSelected === after.isSelected && looksAlike(before.line, after.line),
);

/** Shows its amount before any spend offer or bill discount, so that a scan redraws one line of a bill and not all. */
function Row({ line, isSelected }: { line: CartLine; isSelected: boolean }) {
  const t = useStrings(billStrings);
  const counter = useCounter();
  const { cart, formats, money, unitOf, show } = counter;
  const row = useRef<HTMLFieldSetElement>(null);
  useEffect(() => {
    if (isSelected && line.quantity) {
      row.current?.scrollIntoView({ block: "nearest" });
    }
  }, [isSelected, line.quantity]);

  const amount = netOf(money, line)
    .plus(savedOn(line))
    .minus(savedOn({ savings: line.deals }));
  const details = [
    quantityAtPrice(formats, line, unitOf(line)),
    !decimal(line.unitPrice).eq(line.listPrice) && t("was", { price: formats.price(line.listPrice) }),
    line.discount && t("off", { discount: discountText(line.discount, formats) }),
  ];
  return (
    <fieldset ref={row} className={classes.row} aria-label={line.name} aria-current={isSelected}>
      <button type="button" className={classes.line} onClick={() => show(<LineDialog lineKey={line.key} />)}>
        <span className={classes.name}>{line.name}</span>
        <span className={classes.amount}>{formats.money(amount)}</span>
        <span className={classes.detail}>
          {details.filter(Boolean).join(" · ")} {isExpired(counter, line) && <strong>{t("expired")}</strong>}
        </span>
        {line.deals?.map((deal) => (
          <span key={deal.offerId} className={classes.deal}>
            {deal.name} {formats.money(`-${deal.amount}`)}
          </span>
        ))}
        {line.note && <span className={classes.note}>{line.note}</span>}
      </button>
      {isCounted(line, unitOf) ? (
        <>
          <Step sign="−" label={t("fewer")} onClick={() => stepLine(counter, line.key, -1)} />
          <Step sign="+" label={t("more")} onClick={() => stepLine(counter, line.key, 1)} />
        </>
      ) : (
        <Step
          sign="×"
          label={t("removeLine")}
          onClick={() => cart.change(money, (before) => removeLine(before, line.key))}
        />
      )}
    </fieldset>
  );
}

/** Drawn by the style sheet, since a long bill has thousands. It leaves the focus in the search, where Enter pays. */
export function Step({ sign, label, onClick }: { sign: string; label: string; onClick(): void }) {
  return (
    <button
      type="button"
      className={classes.step}
      data-sign={sign}
      aria-label={label}
      tabIndex={-1}
      onMouseDown={(event) => event.preventDefault()}
      onClick={onClick}
    />
  );
}
