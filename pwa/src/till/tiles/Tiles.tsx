import { Plus } from "lucide-react";
import { type CSSProperties, type MouseEvent, memo } from "react";
import type { Unit } from "../../api/wire";
import type { coloursOf } from "../../catalogue/colours";
import { listPriceOf } from "../../catalogue/packs";
import { TileFace } from "../../controls/TileFace";
import { useStrings } from "../../language/strings";
import { useTill } from "../context";
import { itemStrings } from "../items/strings";
import type { Tile } from "./layOut";
import { TilePhoto } from "./TilePhoto";
import classes from "./tiles.module.css";

/** The tile for something that is not in the catalogue. */
export const UNLISTED = "unlisted";

export interface TileProps {
  units: ReadonlyMap<string, Unit>;
  colours: ReturnType<typeof coloursOf>;
  onPick(tile: Tile): void;
  onUnlisted(categoryId?: string): void;
}

interface Props extends TileProps {
  tiles: (Tile | typeof UNLISTED)[];
  /** The tile that Enter would pick. */
  highlighted?: number;
  style?: CSSProperties;
}

// A tapped tile leaves the focus where it was, so that Enter pays rather than adding the item again.
export const keepFocus = (event: MouseEvent) => event.preventDefault();
const bringIntoView = (tile: HTMLElement | null) => tile?.scrollIntoView({ block: "nearest" });

export function Tiles({ tiles, units, colours, highlighted, style, onPick, onUnlisted }: Props) {
  const t = useStrings(itemStrings);
  const button = { className: classes.tile, onMouseDown: keepFocus };
  return (
    <div className={classes.tiles} style={style}>
      {tiles.map((tile, index) =>
        tile === UNLISTED ? (
          <button key={tile} type="button" {...button} data-unlisted onClick={() => onUnlisted()}>
            <Plus />
            {t("unlisted")}
          </button>
        ) : (
          <button
            key={`${tile.item.id} ${tile.pack?.size}`}
            ref={highlighted && index === highlighted ? bringIntoView : undefined}
            type="button"
            {...button}
            aria-current={index === highlighted}
            onClick={() => onPick(tile)}
          >
            <Face {...tile} unit={units.get(tile.item.unitId ?? "")} colour={colours.get(tile.item.categoryId)} />
          </button>
        ),
      )}
    </div>
  );
}

const Face = memo(function Face({ item, pack, variants, unit, colour }: Tile & { unit?: Unit; colour?: string }) {
  const t = useStrings(itemStrings);
  const { formats } = useTill();
  const pictured = [item, ...(variants ?? [])].find(({ photoId }) => photoId);
  const look = {
    colour,
    picture: pictured && <TilePhoto key={pictured.photoId} item={pictured} />,
    mark: item.minimumAge ? `${item.minimumAge}+` : undefined,
  };
  if (variants) {
    return <TileFace {...look} name={item.family ?? item.name} price={t("variants", { count: variants.length })} />;
  }
  const price = listPriceOf(item, pack);
  const per = unit?.fractional && !pack ? ` / ${unit.name}` : "";
  return (
    <TileFace
      {...look}
      name={pack ? `${item.name} (${pack.name})` : item.name}
      price={price === undefined ? t("askPrice") : formats.price(price) + per}
    />
  );
});
