import type { Sale } from "../../api/wire";
import { searchText, searchWords } from "../../catalogue/searchText";
import { decimal } from "../../money/money";

/** Each thing that the text in the search field could mean. */
export interface Clues {
  text: string;
  number?: string;
  amount?: string;
  itemId?: string;
}

/** A sale is found by its number, its total, an item's code, or words from its customer's and its items' names. */
export function saleMatcher({ text, number, amount, itemId }: Clues): (sale: Sale) => boolean {
  const words = searchWords(text);
  function hasEveryWord({ customerName, lines }: Sale) {
    const names = searchText([customerName, ...lines.map((line) => line.name)].join(" "));
    return words.every((word) => names.includes(word));
  }
  return (sale) =>
    sale.number === number ||
    (amount !== undefined && decimal(sale.total).eq(amount)) ||
    (itemId ? sale.lines.some((line) => line.itemId === itemId) : hasEveryWord(sale));
}
