import { Alert, Button, CloseButton, Group, NativeSelect } from "@mantine/core";
import { Tags } from "lucide-react";
import { useState } from "react";
import { DecimalInput } from "../../../controls/DecimalInput";
import { useStrings } from "../../../language/strings";
import { useCatalogue, useNamed } from "../../kit/data/useCopy";
import { Empty } from "../../kit/feedback/Empty";
import { choicesOf, FilterBar } from "../../kit/filters/Filters";
import { oneOf, useFilters } from "../../kit/filters/useFilters";
import { Named } from "../../kit/frame/Named";
import { Card } from "../../kit/frame/Page";
import { useOffice } from "../../kit/session/context";
import { Table } from "../../kit/tables/Table";
import { words } from "../../kit/words/words";
import { ScanBar } from "../items/ScanBar";
import { barsOf } from "./bars";
import { Preview } from "./Preview";
import { intoPages, PAPERS, type Paper } from "./papers";
import type { Label, LabelKind } from "./Sheet";
import { labelStrings } from "./strings";

const MOST_LABELS = 5_000;
/** About the finest bar that an ordinary printer draws and a scanner reads. */
const FINEST_BAR_MM = 0.19;
const LABEL_KINDS = ["shelf", "barcode"] as const;
const PAPER_NAMES = Object.keys(PAPERS) as (keyof typeof PAPERS)[];

/** By item, in the order they were chosen. */
export type Copies = Map<string, number | undefined>;

export function LabelMaker({ initial, usualKind }: { initial: Copies; usualKind: LabelKind }) {
  const t = useStrings(labelStrings);
  const w = useStrings(words);
  const { formats } = useOffice();
  const { catalogue } = useCatalogue();
  const [categories, units] = [useNamed("categories"), useNamed("units")];
  const [filters, filter] = useFilters();
  const [copies, setCopies] = useState(initial);
  const [used, setUsed] = useState<string>();
  const kind = oneOf(LABEL_KINDS, filters.kind) ?? usualKind;
  const paperName = oneOf(PAPER_NAMES, filters.paper) ?? "a4-21";
  const paper = PAPERS[paperName];

  const rows = [...copies].flatMap(([id, count]) => {
    const item = catalogue.get(id);
    return item
      ? {
          id,
          count,
          name: item.name,
          price: item.price && formats.price(item.price),
          unit: units.nameOf(item.unitId),
          bars: barsOf(item),
        }
      : [];
  });
  const total = rows.reduce((sum, { count = 0 }) => sum + count, 0);
  const labels =
    total > MOST_LABELS ? [] : rows.flatMap((row) => Array.from({ length: row.count ?? 0 }, (): Label => row));
  const pages = intoPages(labels, paper, Number(used ?? 0));

  const add = (ids: string[]) =>
    setCopies((before) => new Map([...before, ...ids.map((id) => [id, (before.get(id) ?? 0) + 1] as const)]));
  const addCategory = (categoryId: string) =>
    add(
      catalogue
        .search("", { categoryId, limit: MOST_LABELS })
        .sort((first, second) => first.name.localeCompare(second.name))
        .map(({ id }) => id),
    );
  const nameOf = ({ columns, rows, label: [width, height] }: Paper) =>
    t(rows > 1 ? "sheet" : "roll", {
      count: columns * rows,
      width: formats.quantity(String(width)),
      height: formats.quantity(String(height)),
    });
  const troubleWith = ({ bars }: Label) =>
    bars ? paper.label[0] / bars.modules.length < FINEST_BAR_MM && t("tooFine") : t("noCode");

  return (
    <>
      <FilterBar>
        <NativeSelect
          label={t("kind")}
          data={LABEL_KINDS.map((value) => ({ value, label: t(value) }))}
          value={kind}
          onChange={(event) => filter({ kind: event.currentTarget.value })}
        />
        <NativeSelect
          label={t("paper")}
          data={PAPER_NAMES.map((value) => ({ value, label: nameOf(PAPERS[value]) }))}
          value={paperName}
          onChange={(event) => filter({ paper: event.currentTarget.value })}
        />
        {paper.rows > 1 && (
          <DecimalInput label={t("skip")} placeholder="0" places={0} value={used} onChange={setUsed} />
        )}
        <NativeSelect
          label={t("addCategory")}
          data={[{ value: "", label: w("choose") }, ...choicesOf(categories.inUse)]}
          value=""
          onChange={(event) => addCategory(event.currentTarget.value)}
        />
      </FilterBar>
      <ScanBar onAdd={({ item }) => add([item.id])} />
      {rows.length === 0 ? (
        <Card>
          <Empty icon={Tags} title={t("empty")} hint={t("emptyHint")} />
        </Card>
      ) : (
        <Card
          title={t("chosen")}
          actions={
            <Button variant="subtle" size="compact-sm" onClick={() => setCopies(new Map())}>
              {t("clear")}
            </Button>
          }
        >
          <Table
            rows={rows.toReversed()}
            step={10}
            columns={[
              { title: w("item"), cell: (row) => <Named name={row.name} details={[row.price, troubleWith(row)]} /> },
              {
                title: t("copies"),
                numeric: true,
                cell: ({ id, name, count }) => (
                  <Group gap="xs" justify="flex-end" wrap="nowrap">
                    <DecimalInput
                      aria-label={t("copiesOf", { name })}
                      w={80}
                      places={0}
                      value={count?.toString()}
                      onChange={(typed) => setCopies(new Map(copies).set(id, typed ? Number(typed) : undefined))}
                    />
                    <CloseButton
                      aria-label={w("remove")}
                      onClick={() => setCopies(new Map([...copies].filter(([other]) => other !== id)))}
                    />
                  </Group>
                ),
              },
            ]}
          />
        </Card>
      )}
      {total > MOST_LABELS && <Alert color="red">{t("tooMany", { count: MOST_LABELS })}</Alert>}
      {labels.length > 0 && <Preview pages={pages} paper={paper} kind={kind} count={labels.length} />}
    </>
  );
}
