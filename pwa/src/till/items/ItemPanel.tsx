import { Button, Group, TextInput } from "@mantine/core";
import { useDebouncedCallback } from "@mantine/hooks";
import { Camera, Search } from "lucide-react";
import { type KeyboardEvent, lazy, type RefObject, Suspense, useMemo, useState } from "react";
import type { Catalogue, Found } from "../../catalogue/Catalogue";
import { useStrings } from "../../language/strings";
import { useStore, useStorePart } from "../../state/useStore";
import { useCounter } from "../context";
import { Categories } from "./Categories";
import classes from "./items.module.css";
import { itemStrings } from "./strings";
import { Tiles } from "./Tiles";
import type { RingUp } from "./useRingUp";

const CameraScanner = lazy(() => import("../../scanning/CameraScanner"));

const MOST_RESULTS = 20;
const MOST_TILES = 120;
/** Digits wait for longer than a scanner's gap between keys, so that a scan sets off no search. */
const DIGITS_WAIT_MS = 36;

interface Props {
  ringUp: RingUp;
  /** The field keeps its own text, so that the keys of a scan redraw nothing. */
  searchField: RefObject<HTMLInputElement | null>;
}

export function ItemPanel({ ringUp, searchField }: Props) {
  const t = useStrings(itemStrings);
  const { engine } = useCounter();
  const shelf = useStore(engine.items.state);
  const [query, setQuery] = useState("");
  const [categoryId, setCategoryId] = useState<string>();
  const [highlighted, setHighlighted] = useState(0);
  const [usesCamera, setUsesCamera] = useState(false);
  const shown = useMemo(() => tilesFor(shelf.catalogue, query, categoryId), [shelf, query, categoryId]);

  function search() {
    setQuery(searchField.current?.value.trim() ?? "");
    setHighlighted(0);
  }
  const searchSoon = useDebouncedCallback(search, DIGITS_WAIT_MS);

  function clearSearch() {
    if (searchField.current) {
      searchField.current.value = "";
    }
    search();
  }

  function pick(found: Found) {
    ringUp.add(found);
    clearSearch();
  }

  function pressKey(event: KeyboardEvent<HTMLInputElement>) {
    const text = event.currentTarget.value.trim();
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (event.defaultPrevented) {
      // The scanner is holding this key back, so the digits before it are probably not a search either.
      searchSoon();
    } else if (!text) {
      event.currentTarget.value = "";
    } else if (event.key === "Escape") {
      clearSearch();
    } else if (step) {
      event.preventDefault();
      setHighlighted(Math.max(0, Math.min(highlighted + step, shown.tiles.length - 1)));
    } else if (event.key === "Enter") {
      event.preventDefault();
      const found = tilesFor(shelf.catalogue, text).tiles[highlighted];
      if (found && (highlighted > 0 || !ringUp.isItemCode(text))) {
        ringUp.add(found);
      } else {
        ringUp.addByCode(text);
      }
      clearSearch();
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
          spellCheck={false}
          size="lg"
          flex={1}
          leftSection={<Search size={20} />}
          onInput={({ currentTarget }) => (/^\d*$/.test(currentTarget.value) ? searchSoon() : search())}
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
      {!query && <Categories chosen={categoryId} onChoose={setCategoryId} />}
      <div className={classes.scroller} key={query ? "results" : categoryId}>
        <Tiles tiles={shown.tiles} units={ringUp.units} highlighted={query ? highlighted : undefined} onPick={pick} />
        <ShelfNote query={query} count={shown.tiles.length} hasMore={shown.hasMore} />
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
  const isCopyComplete = useStorePart(engine.status, (status) => status.copyComplete);
  let note = hasMore && t("more");
  if (!loaded || !isCopyComplete) {
    note = t("loading", { count: formats.quantity(`${catalogue.size}`) });
  } else if (count === 0) {
    note = query ? t("noMatch", { query }) : t(catalogue.size === 0 ? "none" : "emptyCategory");
  }
  return note && <p className={classes.note}>{note}</p>;
}
