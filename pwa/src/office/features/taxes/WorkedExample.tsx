import { Group, Paper, Text } from "@mantine/core";
import { language } from "../../../language/language";
import { useStrings } from "../../../language/strings";
import { taxOnBase } from "../../../language/taxWords";
import { type Decimal, decimal, Money } from "../../../money/money";
import { priced } from "../../../money/priced";
import { taxTotals } from "../../../money/taxTotals";
import { useOffice } from "../../kit/session/context";
import { taxStrings } from "./strings";
import { type TypedTax, taxOf } from "./typedTaxes";

const SHELF_PRICE = "100";

/** What a till would charge under the taxes that have been typed so far. */
export function WorkedExample({ typed }: { typed: TypedTax[] }) {
  const t = useStrings(taxStrings);
  const { branch, formats } = useOffice();
  const taxes = typed.filter(({ name, figure }) => name.trim() && figure).map(taxOf);
  const lines = [{ quantity: "1", unitPrice: SHELF_PRICE, taxRate: "0", taxes }];
  const [line] = priced(new Money(branch.currencyDigits), branch.pricesIncludeTax, { lines });
  if (!line || taxes.length === 0) {
    return null;
  }
  const row = (label: string, amount: Decimal, weight?: number) => (
    <Group key={label} justify="space-between" align="flex-start" wrap="nowrap" fz="sm" fw={weight}>
      <span style={{ overflowWrap: "anywhere" }}>{label}</span>
      <span>{formats.money(amount)}</span>
    </Group>
  );
  return (
    <Paper component="section" aria-label={t("example")} p="sm" bg="var(--mantine-color-default-hover)">
      <Text size="sm" fw={650} mb={4}>
        {t("exampleLead", { price: formats.money(SHELF_PRICE) })}
      </Text>
      {row(t("beforeTax"), decimal(line.total).minus(line.tax))}
      {taxTotals([line], []).map((each) => row(taxOnBase({ formats, language: language.get() }, each), each.amount))}
      {row(t("customerPays"), line.total, 650)}
    </Paper>
  );
}
