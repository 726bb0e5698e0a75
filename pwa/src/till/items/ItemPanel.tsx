import { Button, Group, TextInput } from "@mantine/core";
import { useDebouncedValue } from "@mantine/hooks";
import { Camera, Search } from "lucide-react";
import { type KeyboardEvent, lazy, type RefObject, Suspense, useMemo, useState } from "react";
import type { Catalogue, Found } from "../../catalogue/Catalogue";
import { useStrings } from "../../language/strings";
import { useStore } from "../../state/useStore";
import { useCounter } from "../context";
import { Categories } from "./Categories";
import classes from "./items.module.css";
import { itemStrings } from "./strings";
import { Tiles } from "./Tiles";
import type { RingUp } from "./useRingUp";

const CameraScanner = lazy(() => import("../../scanning/CameraScanner"));

const MOST_RESULTS = 24;
const MOST_TILES = 120;
/** Longer than a scanner's gap between keys, so a scan never sets off a search. */
const SEARCH_AFTER_MS = 20;

export function ItemPanel({
  ringUp,
  searchField,
}: {
  ringUp: RingUp;
  searchField: RefObject<HTMLInputElement | null>;
}) {
  const t = useStrings(itemStrings);
  const { engine } = useCounter();
  const shelf = useStore(engine.items.state);
  const [query, setQuery] = useState("");
  const [searched] = useDebouncedValue(query.trim(), SEARCH_AFTER_MS);
  const [categoryId, setCategoryId] = useState<string>();
  const [highlighted, setHighlighted] = useState(0);
  const [usesCamera, setUsesCamera] = useState(false);
  const shown = useMemo(() => tilesFor(shelf.catalogue, searched, categoryId), [shelf, searched, categoryId]);

  function type(text: string) {
    setQuery(text);
    setHighlighted(0);
  }

  function pick(found: Found) {
    ringUp.add(found);
    type("");
  }

  function pressKey(event: KeyboardEvent) {
    const text = query.trim();
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (event.key === "Escape") {
      type("");
    } else if (text && step) {
      event.preventDefault();
      setHighlighted(Math.max(0, Math.min(highlighted + step, shown.tiles.length - 1)));
    } else if (query && event.key === "Enter") {
      event.preventDefault();
      const found = tilesFor(shelf.catalogue, text).tiles[highlighted];
      if (found && text && (highlighted > 0 || !ringUp.isKnown(text))) {
        ringUp.add(found);
      } else if (text) {
        ringUp.addByCode(text);
      }
      type("");
    }
  }

  return (
    <section className={classes.panel} aria-label={t("items")}>
      <Group gap="xs" wrap="nowrap">
        <TextInput
          ref={searchField}
          type="search"
          aria-label={t("search")}
          placeholder={t("search")}
          autoComplete="off"
          size="lg"
          flex={1}
          leftSection={<Search size={20} />}
          value={query}
          onChange={(event) => type(event.currentTarget.value)}
          onKeyDown={pressKey}
        />
        <Button
          size="lg"
          px="sm"
          variant={usesCamera ? "filled" : "default"}
          aria-label={t("camera")}
          aria-pressed={usesCamera}
          onClick={() => setUsesCamera(!usesCamera)}
        >
          <Camera />
        </Button>
      </Group>
      {usesCamera && (
        <div>
          <Suspense>
            <CameraScanner onScan={ringUp.addByCode} />
          </Suspense>
        </div>
      )}
      {!searched && <Categories chosen={categoryId} onChoose={setCategoryId} />}
      <div className={classes.scroller} key={searched ? "results" : categoryId}>
        <Tiles
          tiles={shown.tiles}
          units={ringUp.units}
          highlighted={searched ? highlighted : undefined}
          onPick={pick}
        />
        <ShelfNote query={searched} count={shown.tiles.length} hasMore={shown.hasMore} />
      </div>
    </section>
  );
}

function tilesFor(catalogue: Catalogue, query: string, categoryId?: string): { tiles: Found[]; hasMore: boolean } {
  const limit = query ? MOST_RESULTS : MOST_TILES;
  const found = catalogue.search(query, { categoryId: query ? undefined : categoryId, limit: limit + 1 });
  const items = found.slice(0, limit);
  if (!query) {
    items.sort((first, second) => first.name.localeCompare(second.name));
  }
  const tiles = items.flatMap((item) => [{ item }, ...item.packs.map((pack) => ({ item, pack }))]);
  return { tiles, hasMore: found.length > limit };
}

function ShelfNote({ query, count, hasMore }: { query: string; count: number; hasMore: boolean }) {
  const t = useStrings(itemStrings);
  const { engine, formats } = useCounter();
  const { catalogue, loaded } = useStore(engine.items.state);
  const { copyComplete } = useStore(engine.status);
  let note = hasMore && t("more");
  if (!loaded || !copyComplete) {
    note = t("loading", { count: formats.quantity(`${catalogue.size}`) });
  } else if (count === 0) {
    note = query ? t("noMatch", { query }) : t(catalogue.size === 0 ? "none" : "emptyCategory");
  }
  return note && <p className={classes.note}>{note}</p>;
}
