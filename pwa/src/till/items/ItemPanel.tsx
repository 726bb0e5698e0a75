import { Button, Group, TextInput } from "@mantine/core";
import { Camera, Search } from "lucide-react";
import { type KeyboardEvent, lazy, type RefObject, Suspense, useState } from "react";
import type { Found } from "../../catalogue/Catalogue";
import { useStrings } from "../../language/strings";
import { Store } from "../../state/Store";
import { useCounter } from "../context";
import { arrowStep, keyboardOnlyOnTap } from "../frame/focus";
import { Browse } from "./Browse";
import classes from "./items.module.css";
import { NO_SEARCH, Results, resultsFor } from "./Results";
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
  const { engine } = useCounter();
  const [search] = useState(() => new Store(NO_SEARCH));
  const [usesCamera, setUsesCamera] = useState(false);

  function clearSearch() {
    if (searchField.current) {
      searchField.current.value = "";
    }
    search.set(NO_SEARCH);
  }

  function pick(found: Found) {
    ringUp.add(found);
    clearSearch();
  }

  function pressKey(event: KeyboardEvent<HTMLInputElement>) {
    const { query, highlighted } = search.get();
    const results = () => resultsFor(engine.items.state.get().catalogue, query).tiles;
    const step = arrowStep(event);
    if (!query) {
      // Spaces alone would keep the keys from working the bill.
      event.currentTarget.value &&= "";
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
          onInput={({ currentTarget }) => search.set({ query: currentTarget.value.trim(), highlighted: 0 })}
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
      <div className={classes.panes}>
        <Browse units={ringUp.units} onPick={pick} />
        <Results search={search} units={ringUp.units} onPick={pick} />
      </div>
    </section>
  );
}
