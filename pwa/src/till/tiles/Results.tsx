import { useMemo } from "react";
import type { Catalogue } from "../../catalogue/Catalogue";
import { useStrings } from "../../language/strings";
import type { Watchable } from "../../state/Store";
import { useStore } from "../../state/useStore";
import { useTill } from "../context";
import { itemStrings } from "../items/strings";
import { tilesOf } from "./layOut";
import { type TileProps, Tiles, UNLISTED } from "./Tiles";
import { TilesNote } from "./TilesNote";
import classes from "./tiles.module.css";

const MOST_RESULTS = 20;

export const NO_SEARCH = { query: "", highlighted: 0 };

export function resultsFor(catalogue: Catalogue, query: string) {
  const found = query ? catalogue.search(query, { limit: MOST_RESULTS + 1 }) : [];
  return { tiles: tilesOf(found.slice(0, MOST_RESULTS)), hasMore: found.length > MOST_RESULTS };
}

export function Results({ search, ...tileProps }: TileProps & { search: Watchable<typeof NO_SEARCH> }) {
  const t = useStrings(itemStrings);
  const items = useStore(useTill().engine.items.state);
  const { query, highlighted } = useStore(search);
  const { tiles, hasMore } = useMemo(() => resultsFor(items.catalogue, query), [items, query]);
  return (
    query && (
      <div className={classes.results}>
        <Tiles {...tileProps} tiles={tiles.length > 0 ? tiles : [UNLISTED]} highlighted={highlighted} />
        <TilesNote>{hasMore ? t("moreResults") : tiles.length === 0 && t("noMatch", { query })}</TilesNote>
      </div>
    )
  );
}
