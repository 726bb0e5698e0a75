import type { Schemas } from "../../../api/wire";
import { useStrings } from "../../../language/strings";
import { Card } from "../../kit/frame/Page";
import { Tag } from "../../kit/frame/Tag";
import { useOffice } from "../../kit/session/context";
import { Table } from "../../kit/tables/Table";
import { words } from "../../kit/words/words";
import type { Field } from "./options";
import { fieldNames, importStrings } from "./strings";

const ROWS_SHOWN = 5;

/** The first rows, after the server has read their numbers, named their variants and given them their tax. */
export function StoredRows({ preview }: { preview: Schemas["ImportPreview"] }) {
  const t = useStrings(importStrings);
  const w = useStrings(words);
  const names = useStrings(fieldNames);
  const { formats } = useOffice();
  const rows = preview.stored.slice(0, ROWS_SHOWN);
  const figures: Partial<Record<Field, (value: string) => string>> = {
    price: formats.price,
    cost: formats.price,
    tax_rate: formats.percent,
    stock: formats.quantity,
    reorder_level: formats.quantity,
    credit_limit: formats.money,
    credit_days: formats.quantity,
    balance: formats.money,
  };

  function cell(field: Field, { values, archived }: Schemas["StoredRow"]) {
    const value = values[field];
    if (value === undefined) {
      return field === "price" && t("asksForPrice");
    }
    if (field === "tracks_lots" || field === "no_credit_limit") {
      return w(value === "true" ? "yes" : "no");
    }
    if (field === "name" && archived) {
      return (
        <>
          {value} <Tag tone="warning">{t("notOnSale")}</Tag>
        </>
      );
    }
    return figures[field]?.(value) ?? value;
  }

  const shown = preview.fields.filter((field) => field === "price" || rows.some(({ values }) => field in values));
  return (
    rows.length > 0 && (
      <Card title={t("sample")}>
        <Table
          rows={rows}
          columns={[
            ...shown.map((field) => ({
              title: names(field),
              numeric: field in figures,
              cell: (row: Schemas["StoredRow"]) => cell(field, row),
            })),
            rows.some(({ expiresOn }) => expiresOn) && {
              title: t("expiry"),
              cell: ({ expiresOn }) => expiresOn && formats.day(expiresOn),
            },
          ]}
        />
      </Card>
    )
  );
}
