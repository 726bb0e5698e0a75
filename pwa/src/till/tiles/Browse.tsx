import { useMediaQuery } from "@mantine/hooks";
import { useLiveQuery } from "dexie-react-hooks";
import { useEffect, useMemo, useState } from "react";
import type { Category } from "../../api/wire";
import { useStrings } from "../../language/strings";
import { useStore, useStorePart } from "../../state/useStore";
import { useTill } from "../context";
import { useToday } from "../counter/useToday";
import { itemStrings } from "../items/strings";
import { bestSellersOf } from "./bestSellers";
import { Categories } from "./Categories";
import { quickKeysOf } from "./layOut";
import { Shelf } from "./Shelf";
import { useKeptPhotos } from "./TilePhoto";
import { type TileProps, Tiles, UNLISTED } from "./Tiles";
import classes from "./tiles.module.css";

/** More than this would crowd out the tiles, so they get a page of their own. */
const MOST_TABS = { roomy: 16, tight: 2 };
const NONE: string[] = [];

/** The items to tap while nothing is typed: the quick keys, everything, or a category. */
export function Browse({ categories, ...tileProps }: TileProps & { categories: Category[] }) {
  const t = useStrings(itemStrings);
  const { db, items: pages } = useTill().engine;
  const items = useStore(pages.state);
  const keyIds = useLiveQuery(async () => (await db.read("till_setup"))?.quickKeys ?? NONE, [db]);
  const bestSellerIds = useBestSellers();
  const keys = useMemo(() => quickKeysOf(items.catalogue, keyIds ?? NONE), [items, keyIds]);
  useKeptPhotos(useMemo(() => [...(keyIds ?? NONE), ...(bestSellerIds ?? NONE)], [keyIds, bestSellerIds]));
  const isRoomy = useMediaQuery("(min-width: 1100px) and (min-height: 700px)", false, {
    getInitialValueInEffect: false,
  });
  const [picked, pick] = useState<string>();
  if (!keyIds || !bestSellerIds) {
    return null;
  }

  const inUse = categories
    .filter(({ archived }) => !archived)
    .sort((first, second) => first.name.localeCompare(second.name));
  const category = inUse.find(({ id }) => id === picked);
  const allFit = inUse.length <= (isRoomy ? MOST_TABS.roomy : MOST_TABS.tight);
  const hasKeys = items.loaded ? keys.length > 0 : keyIds.length > 0;
  const tabs = [
    ...(hasKeys ? [{ id: "keys", name: t("quickKeys") }] : []),
    { id: "all", name: t("all") },
    ...(allFit ? inUse : [{ id: "categories", name: `${category?.name ?? t("categories")} ▾` }]),
  ];
  const tab = category && !allFit ? "categories" : (tabs.find(({ id }) => id === picked) ?? tabs[0])?.id;
  const { colours } = tileProps;

  function page() {
    if (tab === "keys") {
      return (
        <div className={classes.scroller}>
          <Tiles {...tileProps} tiles={[...keys, UNLISTED]} />
        </div>
      );
    }
    if (tab === "categories" && !category) {
      return <Categories className={classes.categories} choices={inUse} colours={colours} onChoose={pick} />;
    }
    return <Shelf key={category?.id} {...tileProps} categoryId={category?.id} bestSellerIds={bestSellerIds ?? NONE} />;
  }

  return (
    <div className={classes.browse}>
      {tabs.length > 1 && (
        <Categories className={classes.tabs} choices={tabs} chosen={tab} colours={colours} onChoose={pick} />
      )}
      {page()}
    </div>
  );
}

/** None until the first sync has brought the sales to count. */
function useBestSellers() {
  const { engine } = useTill();
  const today = useToday();
  const isCopyComplete = useStorePart(engine.status, (status) => status.copyComplete);
  const [itemIds, setItemIds] = useState<string[]>();
  useEffect(() => {
    if (isCopyComplete) {
      bestSellersOf(engine.db, today).then(setItemIds, () => setItemIds(NONE));
    } else {
      setItemIds(NONE);
    }
  }, [engine, today, isCopyComplete]);
  return itemIds;
}
