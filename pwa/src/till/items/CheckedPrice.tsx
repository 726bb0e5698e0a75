import { Text } from "@mantine/core";
import type { Unit } from "../../api/wire";
import { useStrings } from "../../language/strings";
import type { Scan } from "../../scanning/resolveScan";
import { lineFor, totalsOf } from "../bill/cart";
import { useCounter } from "../context";
import { itemStrings } from "./strings";

/** What the customer would pay for it, tax and all. */
export function CheckedPrice({ scan, unit }: { scan: Scan; unit: Unit | undefined }) {
  const t = useStrings(itemStrings);
  const counter = useCounter();
  const { money, formats } = counter;
  const line = lineFor(money, scan);
  const { total, tax } = totalsOf(counter, { lines: [line] });
  const per = unit && !scan.quantity ? ` / ${unit.name}` : "";
  const isAsked = scan.item.price === undefined && total.eq(0);
  return (
    <>
      {line.name}
      <Text span display="block" fz={32} fw={700} lh={1.15}>
        {isAsked ? t("askPrice") : formats.money(money.text(total)) + per}
      </Text>
      {tax.gt(0) && !counter.branch.pricesIncludeTax && t("withTax")}
    </>
  );
}
