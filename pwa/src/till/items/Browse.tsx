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
  const items = useStore(useTill().engine.items.state);
  const [categoryId, setCategoryId] = useState<string>();
  const { tiles, hasMore } = useMemo(() => {
    const first = items.catalogue.firstByName(MOST_ITEMS + 1, categoryId);
    return { tiles: tilesOf(first.slice(0, MOST_ITEMS)), hasMore: first.length > MOST_ITEMS };
  }, [items, categoryId]);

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
