import type { Item } from "../../api/wire";
import { type Catalogue, type Found, familyKeyOf, isOnSaleIn } from "../../catalogue/Catalogue";

/** An item or a pack; or, with `variants`, the choice among a family. */
export interface Tile extends Found {
  variants?: Item[];
}

/** A tile for each item, and one for each of its packs. */
export function tilesOf(items: Item[]): Tile[] {
  return items.flatMap((item) => [{ item }, ...item.packs.map((pack) => ({ item, pack }))]);
}

/** A category's tiles, or everything's: the best sellers, and then the first `count` items by name. */
export function shelfOf(catalogue: Catalogue, bestSellerIds: string[], count: number, categoryId?: string) {
  const byName = catalogue.firstByName(count, categoryId);
  const items = new Set([...onSale(catalogue, bestSellerIds, categoryId), ...byName]);
  const tiles = sharingTiles([...items], (item) => catalogue.variantsOf(item)).flatMap((tile) =>
    tile.variants ? tile : tilesOf([tile.item]),
  );
  return { tiles, mayHaveMore: byName.length === count };
}

/** Variants share a key only with those that are keys too, so that a manager can give one a tap of its own. */
export function quickKeysOf(catalogue: Catalogue, itemIds: string[]): Tile[] {
  const items = onSale(catalogue, itemIds);
  return sharingTiles(items, (item) => items.filter((other) => familyKeyOf(other) === familyKeyOf(item)));
}

function onSale(catalogue: Catalogue, ids: string[], categoryId?: string): Item[] {
  return ids.flatMap((id) => catalogue.get(id) ?? []).filter((item) => isOnSaleIn(categoryId, item));
}

/** A family's tile stands where its first variant would. */
function sharingTiles(items: Item[], variantsOf: (item: Item) => Item[]): Tile[] {
  const seen = new Set<string>();
  return items.flatMap((item) => {
    const family = familyKeyOf(item);
    if (!family) {
      return { item };
    }
    if (seen.has(family)) {
      return [];
    }
    seen.add(family);
    const variants = variantsOf(item);
    return variants.length > 1 ? { item, variants } : { item };
  });
}
