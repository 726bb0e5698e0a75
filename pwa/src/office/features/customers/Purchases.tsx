import { shopWords } from "../../../language/shopWords";
import { useStrings } from "../../../language/strings";
import { decimal } from "../../../money/money";
import { useRead } from "../../kit/data/queries";
import { Card } from "../../kit/frame/Page";
import { Tag } from "../../kit/frame/Tag";
import { useOffice } from "../../kit/session/context";
import { Table } from "../../kit/tables/Table";
import { words } from "../../kit/words/words";
import { customerStrings } from "./strings";

const SHOWN = 5;

export function Purchases({ customerId }: { customerId: string }) {
  const t = useStrings(customerStrings);
  const w = useStrings(words);
  const shop = useStrings(shopWords);
  const { formats } = useOffice();
  const sales = useRead("L/sales", { customerId, limit: SHOWN }).data?.data ?? [];
  return (
    sales.length > 0 && (
      <Card title={t("purchases")}>
        <Table
          rows={sales}
          link={({ id }) => `/office/sales/${id}`}
          columns={[
            { title: w("number"), unbroken: true, cell: (sale) => sale.number },
            { title: w("when"), unbroken: true, cell: (sale) => formats.dateTime(sale.occurredAt) },
            {
              title: w("total"),
              numeric: true,
              cell: ({ status, total, cardsSold = "0" }) => (
                <>
                  {status === "voided" && <Tag tone="bad">{shop("sale.void")}</Tag>}{" "}
                  {formats.money(decimal(total).plus(cardsSold))}
                </>
              ),
            },
          ]}
        />
      </Card>
    )
  );
}
