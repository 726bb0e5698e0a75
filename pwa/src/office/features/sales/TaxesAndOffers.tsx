import type { Sale } from "../../../api/wire";
import { language } from "../../../language/language";
import { useStrings } from "../../../language/strings";
import { taxOnBase } from "../../../language/taxWords";
import { offerTotals } from "../../../money/offerTotals";
import type { RateNames } from "../../../money/taxes";
import { taxTotals } from "../../../money/taxTotals";
import { Card, Columns } from "../../kit/frame/Page";
import { useOffice } from "../../kit/session/context";
import { Table } from "../../kit/tables/Table";
import { words } from "../../kit/words/words";
import { saleStrings } from "./strings";

/** Each tax and each offer of a sale, by name. */
export function TaxesAndOffers({ sale, rates }: { sale: Sale; rates: RateNames }) {
  const t = useStrings(saleStrings);
  const w = useStrings(words);
  const { formats } = useOffice();
  const taxes = taxTotals(sale.lines, rates);
  const offers = offerTotals(sale.lines);
  if (taxes.length + offers.length === 0) {
    return null;
  }
  return (
    <Columns>
      {taxes.length > 0 && (
        <Card title={t("taxes")}>
          <Table
            rows={taxes}
            whole
            columns={[
              { title: w("tax"), cell: (each) => taxOnBase({ formats, language: language.get() }, each) },
              { title: w("amount"), numeric: true, cell: ({ amount }) => formats.money(amount) },
            ]}
          />
        </Card>
      )}
      {offers.length > 0 && (
        <Card title={t("offers")}>
          <Table
            rows={offers}
            whole
            columns={[
              { title: t("offer"), cell: ({ name }) => name },
              { title: t("saved"), numeric: true, cell: ({ amount }) => formats.money(amount) },
            ]}
          />
        </Card>
      )}
    </Columns>
  );
}
