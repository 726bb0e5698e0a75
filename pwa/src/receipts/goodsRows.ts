import type Big from "big.js";
import type { SaleLine, Schemas } from "../api/wire";
import { quantityAtPrice } from "../language/format";
import { taxOnBase } from "../language/taxWords";
import { type Decimal, decimal, Money, max, sum, ZERO } from "../money/money";
import { leastPrice } from "../money/namedTaxes";
import { savedOn } from "../money/pricing";
import { type TaxedLine, type TaxTotal, taxTotals, unitsOf } from "../money/taxTotals";
import type { SlipContext } from "./SlipContext";
import { pair, type Slip, type SlipRow } from "./slip";
import { receiptStrings } from "./strings";

/** A till has more than the paper shows. A customer's phone has only that, with each line's unit named. */
export type SoldLine = Schemas["ReceiptLine"] & Partial<Pick<SaleLine, "itemId">>;

/** A sold line at its shelf price, and then all that came off it. */
export function lineRows(context: SlipContext, line: SoldLine): Slip {
  const { formats, language } = context;
  const t = receiptStrings.in(language);
  const { itemId = "", packSize, savings = [] } = line;
  const unit = line.unit ? { name: line.unit } : context.unitOf?.({ itemId, packSize });
  const unreduced = charged(context, line).plus(line.discount).plus(savedOn(line));
  const stillDue = dutyStillDue(context, line, unreduced);
  return [
    pair(line.name, formats.amount(unreduced.minus(stillDue))),
    ...(decimal(line.quantity).eq(1) && !unit ? [] : [pair(`  ${quantityAtPrice(formats, line, unit)}`)]),
    ...(line.note ? [pair(`  ${line.note}`)] : []),
    ...savings.flatMap(({ name, amount }) => unlessZero(context, `  ${name}`, decimal(amount).neg())),
    ...unlessZero(context, `  ${t("discount")}`, decimal(line.discount).neg()),
    ...unlessZero(context, `  ${t("stillDue")}`, stillDue),
  ];
}

/** From the sum of the lines to the `total`, and under it the taxes that were in the prices. */
export function totalRows(context: SlipContext, lines: SoldLine[], ...total: Slip): Slip {
  const { branch, formats, language, rates = [] } = context;
  const t = receiptStrings.in(language);
  const taxes = taxTotals(lines, rates);
  const isAdded = ({ tax }: TaxTotal) => !branch.pricesIncludeTax || (tax.onTop && !tax.exempt);
  const steps = [
    ...unlessZero(context, t("exemption"), sum(lines, reliefOn).neg()),
    ...taxes.filter(isAdded).map((each) => taxRow(context, each, false)),
  ];
  const subtotal = sum(lines, (line) => charged(context, line));
  return [
    ...(steps.length > 0 ? [pair(t("subtotal"), formats.amount(subtotal)), ...steps] : []),
    ...total,
    ...taxes.filter((each) => !isAdded(each)).map((each) => taxRow(context, each, true)),
    ...unlessZero(context, t("youSaved"), sum(lines, savedOn), "strong"),
  ];
}

/** Goods that come back are listed with all their taxes in. */
export function goodsRow({ formats }: SlipContext, line: { name: string; quantity: string; total: Decimal }) {
  return pair(`${formats.quantity(line.quantity)} × ${line.name}`, formats.amount(line.total));
}

export function includedTaxRows(context: SlipContext, lines: TaxedLine[], sign = 1): Slip {
  return taxTotals(lines, context.rates ?? []).map((each) =>
    taxRow(context, { ...each, base: each.base.times(sign), amount: each.amount.times(sign) }, true),
  );
}

export function taxRow(context: SlipContext, total: TaxTotal, isIncluded: boolean): SlipRow {
  return pair(taxOnBase(context, total, isIncluded), context.formats.amount(total.amount));
}

export function unlessZero({ formats }: SlipContext, label: string, amount: Decimal, weight?: "strong"): Slip {
  return decimal(amount).eq(0) ? [] : [pair(label, formats.amount(amount), weight)];
}

/** What a line comes to as prices are shown: before any tax that is added, and before any exemption. */
function charged({ branch }: SlipContext, line: SoldLine): Big {
  const { tax, total, taxes = [] } = line;
  const added = branch.pricesIncludeTax ? sum(taxes, (part) => (part.tax.onTop ? part.amount : ZERO)) : tax;
  return decimal(total).minus(added).plus(reliefOn(line));
}

function reliefOn({ taxes = [] }: SoldLine): Big {
  return sum(taxes, ({ relief = ZERO }) => relief);
}

/** A price that includes a duty is never reduced below it. This is what that put back. */
function dutyStillDue(context: SlipContext, line: SoldLine, unreduced: Big): Big {
  if (!context.branch.pricesIncludeTax || !line.taxes) {
    return ZERO;
  }
  const money = new Money(context.branch.currencyDigits);
  const taxes = line.taxes.map((part) => part.tax);
  const least = money.round(leastPrice(taxes, unitsOf(line)));
  const shelf = money.round(decimal(line.quantity).times(line.unitPrice));
  return least.gt(0) && charged(context, line).lte(least) ? max(unreduced.minus(shelf), ZERO) : ZERO;
}
