import { Alert, Button, CloseButton, Group, NativeSelect } from "@mantine/core";
import { Tags } from "lucide-react";
import { useState } from "react";
import { asOf } from "../../../catalogue/ComingPrices";
import { useUnits } from "../../../catalogue/useUnits";
import { DecimalInput } from "../../../controls/DecimalInput";
import { language } from "../../../language/language";
import { useStrings } from "../../../language/strings";
import { Money } from "../../../money/money";
import { useStore } from "../../../state/useStore";
import { useCatalogue, useNamed } from "../../kit/data/useCopy";
import { Empty } from "../../kit/feedback/Empty";
import { notify } from "../../kit/feedback/Notices";
import { complain } from "../../kit/feedback/useAction";
import { choicesOf, FilterBar } from "../../kit/filters/Filters";
import { oneOf, useFilters } from "../../kit/filters/useFilters";
import { ActionButton } from "../../kit/forms/ActionButton";
import { Named } from "../../kit/frame/Named";
import { Card } from "../../kit/frame/Page";
import { refreshAll } from "../../kit/server/refresh";
import { useOffice } from "../../kit/session/context";
import { Table } from "../../kit/tables/Table";
import { words } from "../../kit/words/words";
import { ScanBar } from "../items/ScanBar";
import { offersOnShelves, onShelf } from "../offer-terms/onShelf";
import { useOffers } from "../offer-terms/useOffers";
import { useWording } from "../offer-terms/useWording";
import { barsOf } from "./bars";
import { markPrinted } from "./markPrinted";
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

interface Props {
  initial: Copies;
  usualKind: LabelKind;
  /** For labels that were waiting. With `startsAt`, they show the prices of that time. */
  batch?: { startsAt: string | undefined };
}

export function LabelMaker({ initial, usualKind, batch }: Props) {
  const t = useStrings(labelStrings);
  const w = useStrings(words);
  const { api, formats, branch, engine } = useOffice();
  const { catalogue } = useCatalogue();
  const categories = useNamed("categories");
  const units = useUnits(engine);
  const [filters, filter] = useFilters();
  const [copies, setCopies] = useState(initial);
  const [used, setUsed] = useState<string>();
  const kind = oneOf(LABEL_KINDS, filters.kind) ?? usualKind;
  const paperName = oneOf(PAPER_NAMES, filters.paper) ?? "a4-21";
  const paper = PAPERS[paperName];
  const startsAt = batch?.startsAt;
  const running = offersOnShelves(useOffers(), startsAt ? Date.parse(startsAt) : engine.clock.now().getTime());
  const shop = {
    money: new Money(branch.currencyDigits),
    wording: useWording(),
    formats,
    language: useStore(language),
  };

  const rows = [...copies].flatMap(([id, count]) => {
    const today = catalogue.get(id);
    const item = today && startsAt ? asOf(today, Date.parse(startsAt)) : today;
    if (!item) {
      return [];
    }
    const unit = units.get(item.unitId ?? "");
    // A label on the goods themselves outlasts any offer.
    const {
      offers,
      lines,
      price = item.price,
    } = onShelf(item, !!unit?.fractional, kind === "shelf" ? running : [], shop);
    return {
      id,
      count,
      item,
      offers,
      name: item.name,
      price: price && formats.price(price),
      usualPrice: item.price && price !== item.price ? formats.price(item.price) : undefined,
      offerLines: lines,
      unit: unit?.name,
      bars: barsOf(item),
    };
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

  const mark = () =>
    markPrinted(
      api,
      rows.filter(({ count }) => count),
      startsAt,
    );

  function notePrint() {
    if (batch) {
      mark()
        .then(() => notify(t("marked")), complain)
        .then(refreshAll);
    } else if (kind === "shelf") {
      // Labels can be printed with no network. They then simply go on waiting.
      mark().then(refreshAll, () => undefined);
    }
  }

  return (
    <>
      {batch && (
        <Alert color={startsAt ? "yellow" : "gray"} role="note">
          <Group justify="space-between" gap="xs">
            {startsAt ? t("aheadHelp", { time: formats.dateTime(startsAt) }) : t("sinceLastPrint")}
            <Group gap="xs">
              <ActionButton
                variant="default"
                size="compact-sm"
                action={() => mark().then(() => filter({ waiting: undefined }))}
              >
                {t("markOnly")}
              </ActionButton>
              <Button variant="default" size="compact-sm" onClick={() => filter({ waiting: undefined })}>
                {w("close")}
              </Button>
            </Group>
          </Group>
        </Alert>
      )}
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
      {labels.length > 0 && (
        <Preview pages={pages} paper={paper} kind={kind} count={labels.length} onPrinted={notePrint} />
      )}
    </>
  );
}
