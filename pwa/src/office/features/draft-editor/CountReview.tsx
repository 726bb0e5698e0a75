import { Alert, Checkbox, Text } from "@mantine/core";
import { useLiveQuery } from "dexie-react-hooks";
import { businessDay } from "../../../language/businessDay";
import { useStrings } from "../../../language/strings";
import { sum } from "../../../money/money";
import { useCatalogue } from "../../kit/data/useCopy";
import { Waiting } from "../../kit/feedback/Loaded";
import { Form } from "../../kit/forms/Form";
import { useForm } from "../../kit/forms/useForm";
import { Difference } from "../../kit/frame/Difference";
import { Named } from "../../kit/frame/Named";
import { Card } from "../../kit/frame/Page";
import { useOffice } from "../../kit/session/context";
import { Table } from "../../kit/tables/Table";
import { words } from "../../kit/words/words";
import type { Draft } from "../drafts/draft";
import { noStockOf } from "../stock/warnings";
import { linesToPost } from "./posting";
import { editorStrings } from "./strings";
import { variancesOf } from "./variance";

export function CountReview({ draft, onPost }: { draft: Draft; onPost(count: Draft): Promise<void> }) {
  const t = useStrings(editorStrings);
  const w = useStrings(words);
  const {
    engine: { db },
    branch,
    formats,
    today,
  } = useOffice();
  const { catalogue } = useCatalogue();
  const form = useForm({ emptyIsZero: false });
  const counted = linesToPost(draft);
  const countedIds = new Set(counted.map(({ itemId }) => itemId));
  const empty = draft.lines.filter(({ itemId }) => !countedIds.has(itemId));
  const lines = form.values.emptyIsZero
    ? [...counted, ...empty.map((line) => ({ ...line, quantity: "0", countedAt: undefined }))]
    : counted;
  const firstDay =
    counted.map(({ countedAt }) => (countedAt ? businessDay(countedAt, branch.timeZone) : today)).sort()[0] ?? today;
  const books = useLiveQuery(
    async () => ({
      stock: new Map((await db.stock.toArray()).map((stock) => [stock.id, stock])),
      sales: await db.sales.where("businessDay").aboveOrEqual(firstDay).toArray(),
    }),
    [db, firstDay],
  );
  if (!books) {
    return <Waiting />;
  }
  // Items that were merged while this was a draft are on one shelf now.
  const onShelves = lines.map((line) => ({ ...line, itemId: catalogue.get(line.itemId)?.mergedInto ?? line.itemId }));
  const variances = variancesOf(onShelves, (id) => books.stock.get(id) ?? noStockOf(id), books.sales)
    .filter(({ difference }) => !difference.eq(0))
    .sort((first, second) => second.value.abs().cmp(first.value.abs()));

  return (
    <Form form={form} onSubmit={() => onPost({ ...draft, lines })} submitLabel={t("countPost")}>
      {variances.length === 0 ? (
        <Alert role="note">{t("allAgree")}</Alert>
      ) : (
        <Card>
          <Table
            rows={variances}
            columns={[
              {
                title: w("item"),
                cell: ({ itemId, batchNo }) => <Named name={catalogue.get(itemId)?.name} details={[batchNo]} />,
              },
              { title: t("expected"), numeric: true, cell: (row) => formats.quantity(row.expected) },
              { title: t("counted"), numeric: true, cell: (row) => formats.quantity(row.counted) },
              {
                title: t("difference"),
                numeric: true,
                cell: (row) => <Difference value={row.difference} format={formats.quantity} />,
              },
              { title: w("value"), numeric: true, cell: (row) => formats.money(row.value) },
            ]}
          />
        </Card>
      )}
      <Text fw={600}>
        {t("netValue")}: <Difference value={sum(variances, ({ value }) => value)} format={formats.money} />
      </Text>
      {empty.length > 0 && (
        <Checkbox
          label={t("uncounted", { count: empty.length })}
          description={t("uncountedHelp")}
          {...form.check("emptyIsZero")}
        />
      )}
      <Text size="sm" c="dimmed">
        {t("reviewHelp")}
      </Text>
    </Form>
  );
}
