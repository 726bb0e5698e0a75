import type { Sale, Schemas } from "../../../api/wire";
import { language } from "../../../language/language";
import { shopWords, wayName } from "../../../language/shopWords";
import { useStrings } from "../../../language/strings";
import { taxOnBase } from "../../../language/taxWords";
import { decimal } from "../../../money/money";
import { paidInExchange } from "../../../money/payments";
import type { RateNames } from "../../../money/taxes";
import { taxTotals } from "../../../money/taxTotals";
import { type Fact, Facts } from "../../kit/frame/Facts";
import { Card } from "../../kit/frame/Page";
import { To } from "../../kit/frame/To";
import { useOffice } from "../../kit/session/context";
import { Table } from "../../kit/tables/Table";
import { words } from "../../kit/words/words";
import { saleStrings } from "./strings";

interface Props {
  sale: Sale;
  exchange: Schemas["Exchange"];
  rates: RateNames;
}

/** What came back in the exchange that made this sale, and how the difference was settled. */
export function ExchangeCard({ sale, exchange, rates }: Props) {
  const t = useStrings(saleStrings);
  const w = useStrings(words);
  const shop = useStrings(shopWords);
  const { formats } = useOffice();
  const difference = decimal(sale.total).minus(exchange.total);
  const paid = paidInExchange(sale, exchange).map((each) => `${wayName(shop, each)} ${formats.money(each.amount)}`);
  const taxes = taxTotals(exchange.lines, rates).map(
    (each): Fact => [taxOnBase({ formats, language: language.get() }, each), formats.money(each.amount)],
  );
  return (
    <Card title={t("inExchange")}>
      <Table
        rows={exchange.lines}
        whole
        columns={[
          { title: w("item"), cell: (line) => line.name },
          { title: w("quantity"), numeric: true, cell: (line) => formats.quantity(line.quantity) },
          { title: w("tax"), numeric: true, cell: (line) => formats.money(line.tax) },
          { title: w("total"), numeric: true, cell: (line) => formats.money(line.total) },
        ]}
      />
      <Facts
        facts={[
          [
            t("fromSale"),
            <To key="sale" href={`/office/sales/${exchange.saleId}`}>
              {exchange.number}
            </To>,
          ],
          ...taxes,
          [t(difference.lt(0) ? "differenceRefunded" : "differencePaid"), paid.join("\n") || formats.money(difference)],
        ]}
      />
    </Card>
  );
}
