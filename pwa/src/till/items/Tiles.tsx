import { type MouseEvent, useMemo } from "react";
import type { Item, Unit } from "../../api/wire";
import type { Found } from "../../catalogue/Catalogue";
import { listPriceOf } from "../../catalogue/packs";
import { useStrings } from "../../language/strings";
import { useTill } from "../context";
import classes from "./items.module.css";
import { itemStrings } from "./strings";

export interface TileProps {
  units: ReadonlyMap<string, Unit>;
  onPick(found: Found): void;
}

interface Props extends TileProps {
  tiles: Found[];
  /** The tile that Enter would pick. */
  highlighted?: number;
}

/** A tile for each item, and one for each of its packs. */
export function tilesOf(items: Item[]): Found[] {
  return items.flatMap((item) => [{ item }, ...item.packs.map((pack) => ({ item, pack }))]);
}

// A tapped tile leaves the focus where it was, so that Enter pays rather than adding the item again.
const keepFocus = (event: MouseEvent) => event.preventDefault();
const bringIntoView = (tile: HTMLElement | null) => tile?.scrollIntoView({ block: "nearest" });

const keepUnitsWhole = (name: string) => name.replace(/(\d) (?=[a-z]{1,2}\b)/gi, "$1\u00a0");

export function Tiles({ tiles, units, highlighted, onPick }: Props) {
  const t = useStrings(itemStrings);
  const { formats } = useTill();
  const faces = useMemo(
    () =>
      tiles.map(({ item, pack }) => {
        const price = listPriceOf(item, pack);
        const unit = units.get(item.unitId ?? "");
        const per = unit?.fractional && !pack ? ` / ${unit.name}` : "";
        return (
          <>
            <span className={classes.name}>{keepUnitsWhole(pack ? `${item.name} (${pack.name})` : item.name)}</span>
            <span className={classes.price}>{price === undefined ? t("askPrice") : formats.price(price) + per}</span>
          </>
        );
      }),
    [tiles, units, formats, t],
  );
  return (
    <div className={classes.tiles}>
      {tiles.map((found, index) => (
        <button
          key={`${found.item.id} ${found.pack?.name} ${found.pack?.size}`}
          ref={highlighted && index === highlighted ? bringIntoView : undefined}
          type="button"
          className={classes.tile}
          aria-current={index === highlighted}
          onMouseDown={keepFocus}
          onClick={() => onPick(found)}
        >
          {faces[index]}
        </button>
      ))}
    </div>
  );
}
