import type { Item } from "../api/wire";
import { searchText } from "./searchText";

const ENTRIES_PER_BLOCK = 32;

interface Entry {
  item: Item;
  text: string;
  block: Block;
}

interface Block {
  entries: Entry[];
  /** Every entry's text in one, made when first needed. */
  text?: string;
}

/** Put before a word, it matches only at the start of a name. */
export const NAME_START = "\n";

/** Items by id and by their words. A search passes over a whole block that lacks a word, which most blocks do. */
export class SearchIndex {
  private readonly byId = new Map<string, Entry>();
  private readonly blocks: Block[] = [];

  get size(): number {
    return this.byId.size;
  }

  get(id: string): Item | undefined {
    return this.byId.get(id)?.item;
  }

  put(item: Item) {
    const text = NAME_START + searchText(`${item.name} ${item.sku}`);
    const entry = this.byId.get(item.id) ?? this.append(item);
    entry.item = item;
    entry.text = text;
    entry.block.text = undefined;
  }

  /** The items that have every word, in the order in which they were first put. */
  *having(words: string[]): Generator<Item> {
    const hasWords = (text: string) => words.every((word) => text.includes(word));
    for (const block of this.blocks) {
      block.text ??= block.entries.map((entry) => entry.text).join("");
      if (hasWords(block.text)) {
        yield* block.entries.filter((entry) => hasWords(entry.text)).map((entry) => entry.item);
      }
    }
  }

  /** The wanted items that come first by name. Sorting all of a large catalogue would stall the screen. */
  firstByName(count: number, isWanted: (item: Item) => boolean): Item[] {
    const firstOf = (entries: Entry[]) =>
      entries.sort((one, other) => (one.text < other.text ? -1 : 1)).slice(0, count);
    let best: Entry[] = [];
    let bar: Entry | undefined;
    for (const entry of this.byId.values()) {
      if ((!bar || entry.text < bar.text) && isWanted(entry.item) && best.push(entry) === 2 * count) {
        best = firstOf(best);
        bar = best.at(-1);
      }
    }
    return firstOf(best).map((entry) => entry.item);
  }

  private append(item: Item): Entry {
    let block = this.blocks.at(-1);
    if (!block || block.entries.length === ENTRIES_PER_BLOCK) {
      block = { entries: [] };
      this.blocks.push(block);
    }
    const entry = { item, text: "", block };
    block.entries.push(entry);
    this.byId.set(item.id, entry);
    return entry;
  }
}
