import { useMemo, useState } from "react";
import { useStrings } from "../../language/strings";
import { useStore } from "../../state/useStore";
import { useTill } from "../context";
import { Categories } from "./Categories";
import classes from "./items.module.css";
import { itemStrings } from "./strings";
import { type TileProps, Tiles, tilesOf } from "./Tiles";
import { TilesNote } from "./TilesNote";

const MOST_ITEMS = 120;

/** The items to tap while nothing is typed, by category. */
export function Browse(tileProps: TileProps) {
  const t = useStrings(itemStrings);
  const shelf = useStore(useTill().engine.items.state);
  const [categoryId, setCategoryId] = useState<string>();
  const { tiles, hasMore } = useMemo(() => {
    const found = shelf.catalogue.search("", { categoryId, limit: MOST_ITEMS + 1 });
    const byName = found.slice(0, MOST_ITEMS).sort((first, second) => first.name.localeCompare(second.name));
    return { tiles: tilesOf(byName), hasMore: found.length > MOST_ITEMS };
  }, [shelf, categoryId]);

  return (
    <div className={classes.browse}>
      <Categories chosen={categoryId} onChoose={setCategoryId} />
      <div className={classes.scroller} key={categoryId}>
        <TilesNote>
          {hasMore
            ? t("moreItems", { count: MOST_ITEMS })
            : tiles.length === 0 && t(categoryId ? "emptyCategory" : "none")}
        </TilesNote>
        <Tiles {...tileProps} tiles={tiles} />
      </div>
    </div>
  );
}
