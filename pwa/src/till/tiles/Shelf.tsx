import { useLayoutEffect, useMemo, useRef, useState } from "react";
import { useStrings } from "../../language/strings";
import { useStore } from "../../state/useStore";
import { useTill } from "../context";
import { itemStrings } from "../items/strings";
import { shelfOf } from "./layOut";
import { type TileProps, Tiles, UNLISTED } from "./Tiles";
import { TilesNote } from "./TilesNote";
import classes from "./tiles.module.css";

/** A tile and the gap below it, as in the style sheet. */
const ROW_PX = 136;
const SPARE_ROWS = 3;
const FIRST_ITEMS = 240;

interface Props extends TileProps {
  categoryId?: string;
  bestSellerIds: string[];
}

/** Any number of tiles, of which only the rows in sight are drawn. All are sorted only once someone scrolls for them. */
export function Shelf({ categoryId, bestSellerIds, ...tileProps }: Props) {
  const t = useStrings(itemStrings);
  const items = useStore(useTill().engine.items.state);
  const { scroller, firstRow, rows, columns } = useRowsInSight();
  const end = (firstRow + rows) * columns;
  const first = useMemo(
    () => shelfOf(items.catalogue, bestSellerIds, FIRST_ITEMS, categoryId),
    [items, bestSellerIds, categoryId],
  );
  const needsAll = items.loaded && end > first.length;
  const tiles = useMemo(
    () => [UNLISTED, ...(needsAll ? shelfOf(items.catalogue, bestSellerIds, Infinity, categoryId) : first)] as const,
    [needsAll, first, items, bestSellerIds, categoryId],
  );
  return (
    <div ref={scroller} className={classes.scroller}>
      <TilesNote>{first.length === 0 && t(categoryId ? "emptyCategory" : "none")}</TilesNote>
      <Tiles
        {...tileProps}
        tiles={tiles.slice(firstRow * columns, end)}
        style={{ paddingTop: firstRow * ROW_PX, minHeight: Math.ceil(tiles.length / columns) * ROW_PX }}
        onUnlisted={() => tileProps.onUnlisted(categoryId)}
      />
    </div>
  );
}

function useRowsInSight() {
  const scroller = useRef<HTMLDivElement>(null);
  const [firstRow, setFirstRow] = useState(0);
  const [rows, setRows] = useState(1);
  const [columns, setColumns] = useState(1);
  useLayoutEffect(() => {
    const box = scroller.current;
    const grid = box?.lastElementChild;
    if (!box || !grid) {
      return;
    }
    const follow = () => setFirstRow(Math.max(0, Math.floor(box.scrollTop / ROW_PX) - SPARE_ROWS));
    const measure = () => {
      if (box.clientHeight > 0) {
        setRows(Math.ceil(box.clientHeight / ROW_PX) + 2 * SPARE_ROWS);
        setColumns(getComputedStyle(grid).gridTemplateColumns.split(" ").length);
        follow();
      }
    };
    const resizes = new ResizeObserver(measure);
    measure();
    resizes.observe(box);
    box.onscroll = follow;
    return () => resizes.disconnect();
  }, []);
  return { scroller, firstRow, rows, columns };
}
