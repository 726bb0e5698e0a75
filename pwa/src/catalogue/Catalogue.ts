import type { Item, Pack } from "../api/wire";
import { barcodeKey } from "./gtin";
import { searchText, searchWords } from "./searchText";

/** An item, or one of its packs if the code was the pack's. */
export interface Found {
  item: Item;
  pack?: Pack;
}

interface Listing {
  item: Item;
  /** The name first, so that a match at 0 is a name that starts with the query. */
  text: string;
}

/** A branch's items in memory, where a scan is one map lookup and a search one pass over short strings. */
export class Catalogue {
  private readonly listings = new Map<string, Listing>();
  private readonly byBarcode = new Map<string, Item>();
  private readonly bySku = new Map<string, Item>();

  get size(): number {
    return this.listings.size;
  }

  /** Archived items are kept, for the documents that name them, but no search or scan finds them. */
  put(item: Item) {
    const former = this.get(item.id);
    if (former) {
      this.unlist(former);
    }
    this.listings.set(item.id, { item, text: searchText(`${item.name} ${item.sku}`) });
    if (!item.archived) {
      this.bySku.set(item.sku.toLowerCase(), item);
      for (const key of barcodeKeysOf(item)) {
        this.byBarcode.set(key, item);
      }
    }
  }

  get(id: string): Item | undefined {
    return this.listings.get(id)?.item;
  }

  all(): Item[] {
    return Array.from(this.listings.values(), (listing) => listing.item);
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
    const words = searchWords(query);
    const exact = this.findByCode(query)?.item;
    const best = exact ? [exact] : [];
    const rest: Item[] = [];
    for (const { item, text } of this.listings.values()) {
      if (best.length >= limit) {
        break;
      }
      const matches = words.every((word) => text.includes(word));
      if (!matches || item.archived || item === exact || (categoryId && item.categoryId !== categoryId)) {
        continue;
      }
      if (text.startsWith(words[0] ?? "")) {
        best.push(item);
      } else if (rest.length < limit) {
        rest.push(item);
      }
    }
    return [...best, ...rest].slice(0, limit);
  }

  /** A code may already have passed to another item, which then keeps it. */
  private unlist(item: Item) {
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

function barcodeKeysOf(item: Item): string[] {
  return [...item.barcodes, ...item.packs.flatMap((pack) => pack.barcode ?? [])].map(barcodeKey);
}
