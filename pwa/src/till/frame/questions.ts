import type { Unit } from "../../api/wire";
import { language } from "../../language/language";
import { type Decimal, decimal } from "../../money/money";
import { isUnusualAmount, isUnusualQuantity, isUnusualTender } from "../../policy/unusual";
import type { Till } from "../context";
import { frameStrings } from "./strings";

// Each gives the `question` for a `Form` or a `QuestionDialog`, or nothing if the figure is an ordinary one.

type Shop = Pick<Till, "branch" | "formats">;

const words = () => frameStrings.in(language.get());

export function amountQuestion({ branch, formats }: Shop, amount?: Decimal, expected?: Decimal): string | undefined {
  return amount && isUnusualAmount(branch.currency, amount, expected)
    ? words()("unusualAmount", { amount: formats.money(amount) })
    : undefined;
}

export function quantityQuestion({ formats }: Shop, quantity?: Decimal, unit?: Unit): string | undefined {
  return quantity && isUnusualQuantity(quantity, unit)
    ? words()("unusualQuantity", { quantity: `${formats.quantity(quantity)} ${unit?.name ?? ""}`.trim() })
    : undefined;
}

export function tenderQuestion({ branch, formats }: Shop, tendered: Decimal, due: Decimal): string | undefined {
  const shown = { amount: formats.money(tendered), change: formats.money(decimal(tendered).minus(due)) };
  return isUnusualTender(branch.currency, tendered, due) ? words()("unusualTender", shown) : undefined;
}
