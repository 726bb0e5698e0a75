import type { Schemas } from "../../../../api/wire";
import { decimal, Money } from "../../../../money/money";

type Margin = Schemas["Margin"];

/** Everything that was sold has no cost. */
export const isMarginUnknown = ({ beforeTax, uncosted }: Margin) =>
  !decimal(uncosted).eq(0) && decimal(beforeTax).eq(uncosted);

/** Of the sales whose cost is known. */
export function marginPercent({ beforeTax, uncosted, margin }: Margin): string | undefined {
  const costed = decimal(beforeTax).minus(uncosted);
  return costed.gt(0) ? new Money(1).proportion(margin, "100", costed).toString() : undefined;
}
