import type { Item, Pack } from "../api/wire";
import { barcodeKey } from "./gtin";
import { NAME_START, SearchIndex } from "./SearchIndex";
import { searchWords } from "./searchText";

/** An item, or one of its packs if the code was the pack's. */
export interface Found {
  item: Item;
  pack?: Pack;
}

/** A branch's items in memory, where a scan is one map lookup. */
export class Catalogue {
  private readonly index = new SearchIndex();
  private readonly byBarcode = new Map<string, Item>();
  private readonly bySku = new Map<string, Item>();
  private readonly byFamily = new Map<string, Set<Item>>();

  get size(): number {
    return this.index.size;
  }

  /** Archived items are kept, for the documents that name them, but no search or scan finds them. */
  put(item: Item) {
    const former = this.get(item.id);
    if (former) {
      this.unlist(former);
    }
    this.index.put(item);
    if (!item.archived) {
      this.bySku.set(item.sku.toLowerCase(), item);
      for (const key of barcodeKeysOf(item)) {
        this.byBarcode.set(key, item);
      }
      const family = familyKeyOf(item);
      if (family) {
        this.byFamily.set(family, (this.byFamily.get(family) ?? new Set()).add(item));
      }
    }
  }

  get(id: string): Item | undefined {
    return this.index.get(id);
  }

  all(): Item[] {
    return [...this.index.having([])];
  }

  /** All of its family that are on sale. */
  variantsOf(item: Item): Item[] {
    return [...(this.byFamily.get(familyKeyOf(item)) ?? [])];
  }

  findBySku(sku: string): Item | undefined {
    return this.bySku.get(sku.trim().toLowerCase());
  }

  /** By any spelling of a barcode, or else by SKU. */
  findByCode(code: string): Found | undefined {
    const key = barcodeKey(code);
    const item = this.byBarcode.get(key) ?? this.findBySku(code);
    return item && { item, pack: item.packs.find((pack) => pack.barcode && barcodeKey(pack.barcode) === key) };
  }

  /** Items with every word of the query: an exact code first, then names that start with it, then the rest. */
  search(query: string, { categoryId, limit = 50 }: { categoryId?: string; limit?: number } = {}): Item[] {
    const [first = "", ...others] = searchWords(query);
    const exact = this.findByCode(query)?.item;
    const found = new Set(exact ? [exact] : []);
    for (const start of [NAME_START + first, first]) {
      for (const item of this.index.having([start, ...others])) {
        if (found.size >= limit) {
          break;
        }
        if (isOnSaleIn(categoryId, item)) {
          found.add(item);
        }
      }
    }
    return [...found];
  }

  firstByName(count: number, categoryId?: string): Item[] {
    return this.index.firstByName(count, (item) => isOnSaleIn(categoryId, item));
  }

  /** A code may already have passed to another item, which then keeps it. */
  private unlist(item: Item) {
    this.byFamily.get(familyKeyOf(item))?.delete(item);
    if (this.findBySku(item.sku) === item) {
      this.bySku.delete(item.sku.toLowerCase());
    }
    for (const key of barcodeKeysOf(item)) {
      if (this.byBarcode.get(key) === item) {
        this.byBarcode.delete(key);
      }
    }
  }
}

/** Empty for an item that is no variant. */
export function familyKeyOf({ family = "" }: Item): string {
  return family.toLowerCase();
}

export function isOnSaleIn(categoryId: string | undefined, item: Item): boolean {
  return !item.archived && (!categoryId || item.categoryId === categoryId);
}

export function barcodeKeysOf(item: Item): string[] {
  return [...item.barcodes, ...item.packs.flatMap((pack) => pack.barcode ?? [])].map(barcodeKey);
}
