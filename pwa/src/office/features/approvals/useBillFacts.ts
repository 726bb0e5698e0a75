import type { Sale } from "../../../api/wire";
import { useBranchTaxes } from "../../../catalogue/useBranchTaxes";
import { language } from "../../../language/language";
import { useStrings } from "../../../language/strings";
import { taxOnBase } from "../../../language/taxWords";
import { Money } from "../../../money/money";
import { offerTotals } from "../../../money/offerTotals";
import { priced } from "../../../money/priced";
import { DiscountTooLarge } from "../../../money/pricing";
import { type TaxedLine, taxTotals } from "../../../money/taxTotals";
import type { Fact } from "../../kit/frame/Facts";
import { useOffice } from "../../kit/session/context";
import type { Contents } from "./contents";
import { approvalStrings } from "./strings";

/** The offers, coupons and taxes that a bill claims. A void has no lines, so its `sale` speaks for it. */
export function useBillFacts(contents: Contents, sale: Sale | undefined): Fact[] {
  const t = useStrings(approvalStrings);
  const { branch, engine, formats } = useOffice();
  const { rates } = useBranchTaxes(engine);
  const wording = { formats, language: language.get() };
  const offers = offerTotals(contents.lines ?? sale?.lines ?? []);
  const taxed = contents.lines
    ? taxedLines(new Money(branch.currencyDigits), branch.pricesIncludeTax, contents)
    : (sale?.lines ?? []);
  return [
    [t("savedByOffers"), offers.map(({ name, amount }) => `${name}: ${formats.money(amount)}`).join("\n")],
    [t("coupons"), contents.offers?.coupons?.join(", ")],
    ...taxTotals(taxed, rates).map((each): Fact => [taxOnBase(wording, each), formats.money(each.amount)]),
  ];
}

function taxedLines(money: Money, pricesIncludeTax: boolean, contents: Contents): TaxedLine[] {
  const lines = (contents.lines ?? []).flatMap(({ quantity, unitPrice, taxRate, ...rest }) =>
    quantity && unitPrice && taxRate ? { ...rest, quantity, unitPrice, taxRate } : [],
  );
  try {
    return priced(money, pricesIncludeTax, { lines, discount: contents.discount });
  } catch (error) {
    // A bill that was refused is shown too, and may have no total.
    if (error instanceof DiscountTooLarge) {
      return [];
    }
    throw error;
  }
}
