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
const GROWTH = 4;

interface Props extends TileProps {
  categoryId?: string;
  bestSellerIds: string[];
}

/** Any number of tiles, of which only the rows in sight are drawn. More are sorted as someone scrolls for them. */
export function Shelf({ categoryId, bestSellerIds, ...tileProps }: Props) {
  const t = useStrings(itemStrings);
  const items = useStore(useTill().engine.items.state);
  const { scroller, firstRow, rows, columns } = useRowsInSight();
  const end = (firstRow + rows) * columns;
  const [count, setCount] = useState(FIRST_ITEMS);
  const shelf = useMemo(
    () => shelfOf(items.catalogue, bestSellerIds, count, categoryId),
    [items, bestSellerIds, count, categoryId],
  );
  if (shelf.mayHaveMore && end > shelf.tiles.length) {
    setCount(count * GROWTH);
  }
  const tiles = [UNLISTED, ...shelf.tiles] as const;
  return (
    <div ref={scroller} className={classes.scroller}>
      <TilesNote>{shelf.tiles.length === 0 && t(categoryId ? "emptyCategory" : "none")}</TilesNote>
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
