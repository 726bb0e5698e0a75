import { Text } from "@mantine/core";
import type { Unit } from "../../api/wire";
import { useStrings } from "../../language/strings";
import type { Scan } from "../../scanning/resolveScan";
import { useStore, useStorePart } from "../../state/useStore";
import { customerOf, EMPTY_CART, lineFor, totalsOf } from "../bill/cart";
import { useCounter } from "../context";
import { itemStrings } from "./strings";

/** What the customer would pay for it alone, tax and all, and the offers that it is in. */
export function CheckedPrice({ scan, unit }: { scan: Scan; unit: Unit | undefined }) {
  const t = useStrings(itemStrings);
  const counter = useCounter();
  const { cart, money, formats } = counter;
  const line = { ...lineFor(money, scan), key: 1 };
  const customerId = useStorePart(cart, customerOf);
  const alone = cart.priced(money, { ...EMPTY_CART, lines: [line], customerId });
  const offers = useStore(cart.pricer)?.offers?.namesFor(alone, line) ?? [];
  const { total, tax } = totalsOf(counter, alone);
  const per = unit && !scan.quantity ? ` / ${unit.name}` : "";
  const isAsked = scan.item.price === undefined && total.eq(0);
  return (
    <>
      {line.name}
      <Text span display="block" fz={32} fw={700} lh={1.15}>
        {isAsked ? t("askPrice") : formats.money(money.text(total)) + per}
      </Text>
      {[tax.gt(0) && !counter.branch.pricesIncludeTax && t("withTax"), ...offers].filter(Boolean).join(" · ")}
    </>
  );
}
