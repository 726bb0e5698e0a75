import { Button, Group, TextInput } from "@mantine/core";
import { useLiveQuery } from "dexie-react-hooks";
import { Camera, Search, Tag } from "lucide-react";
import { type KeyboardEvent, lazy, type RefObject, Suspense, useState } from "react";
import { coloursOf } from "../../catalogue/colours";
import { useStrings } from "../../language/strings";
import { Store } from "../../state/Store";
import { useStorePart } from "../../state/useStore";
import { useCounter } from "../context";
import { showLater } from "../counter/showLater";
import { arrowStep, keyboardOnlyOnTap } from "../frame/focus";
import { Browse } from "../tiles/Browse";
import type { Tile } from "../tiles/layOut";
import { NO_SEARCH, Results, resultsFor } from "../tiles/Results";
import { keepFocus } from "../tiles/Tiles";
import { IntentBar } from "./IntentBar";
import { NO_INTENT, splitTimes } from "./intent";
import { sellUnlisted, togglePriceCheck } from "./itemCommands";
import classes from "./items.module.css";
import { itemStrings } from "./strings";
import type { RingUp } from "./useRingUp";

const CameraScanner = lazy(() => import("../../scanning/CameraScanner"));

interface Props {
  ringUp: RingUp;
  searchField: RefObject<HTMLInputElement | null>;
}

/** The field keeps its own text and the search is a store, so that a key redraws only the results. */
export function ItemPanel({ ringUp, searchField }: Props) {
  const t = useStrings(itemStrings);
  const counter = useCounter();
  const { engine } = counter;
  const { intent, units } = ringUp;
  const categories = useLiveQuery(() => engine.db.categories.toArray(), [engine]);
  const checksPrice = useStorePart(intent, ({ priceCheck }) => !!priceCheck);
  const [search] = useState(() => new Store(NO_SEARCH));
  const [usesCamera, setUsesCamera] = useState(false);

  function clearSearch() {
    if (searchField.current) {
      searchField.current.value = "";
    }
    search.set(NO_SEARCH);
  }

  function type(field: HTMLInputElement) {
    const { times, rest } = splitTimes(field.value);
    if (times) {
      intent.set({ times });
      field.value = rest;
    }
    search.set({ query: rest.trim(), highlighted: 0 });
  }

  function onPick({ variants, ...found }: Tile) {
    if (variants) {
      void showLater(counter, ({ VariantsDialog }) => (
        <VariantsDialog family={found.item.family ?? ""} variants={variants} onPick={ringUp.add} />
      ));
    } else {
      ringUp.add(found);
    }
    clearSearch();
  }

  function onUnlisted(categoryId?: string) {
    sellUnlisted(counter, intent, categoryId);
    clearSearch();
  }

  function pressKey(event: KeyboardEvent<HTMLInputElement>) {
    const { query, highlighted } = search.get();
    const results = () => resultsFor(engine.items.state.get().catalogue, query).tiles;
    const step = arrowStep(event);
    if (!query) {
      // Spaces alone would keep the keys from working the bill.
      event.currentTarget.value &&= "";
      if (event.key === "Escape") {
        intent.set(NO_INTENT);
      }
    } else if (event.key === "Escape") {
      clearSearch();
    } else if (step) {
      event.preventDefault();
      search.set({ query, highlighted: Math.max(0, Math.min(highlighted + step, results().length - 1)) });
    } else if (event.key === "Enter") {
      event.preventDefault();
      const found = results()[highlighted];
      if (found && (highlighted > 0 || !ringUp.isItemCode(query))) {
        ringUp.add(found);
      } else {
        ringUp.addByCode(query);
      }
      clearSearch();
    }
  }

  const tileProps = { units, colours: coloursOf(categories ?? []), onPick, onUnlisted };
  return (
    <section className={classes.panel} aria-label={t("items")}>
      <Group gap="xs" wrap="nowrap">
        <TextInput
          ref={searchField}
          {...keyboardOnlyOnTap}
          type="search"
          aria-label={t("search")}
          placeholder={t("search")}
          autoComplete="off"
          spellCheck={false}
          size="lg"
          flex={1}
          leftSection={<Search size={20} />}
          leftSectionWidth={38}
          styles={{ input: { paddingInlineEnd: 4 } }}
          onInput={({ currentTarget }) => type(currentTarget)}
          onKeyDown={pressKey}
        />
        <Button
          size="lg"
          px="sm"
          variant={checksPrice ? "filled" : "default"}
          title={t("priceCheck")}
          aria-label={t("priceCheck")}
          aria-pressed={checksPrice}
          onMouseDown={keepFocus}
          onClick={() => togglePriceCheck(intent)}
        >
          <Tag />
        </Button>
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
      <div className={classes.panes}>
        {categories && <Browse categories={categories} {...tileProps} />}
        <Results search={search} {...tileProps} />
      </div>
      {/* Below the tiles, which would otherwise move whenever it came or went. */}
      <IntentBar ringUp={ringUp} />
    </section>
  );
}
