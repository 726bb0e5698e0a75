import { limits } from "../../api/limits";
import type { Item, Sale, SaleLine } from "../../api/wire";
import { businessDay } from "../../language/businessDay";
import { decimal, Money, min } from "../../money/money";
import { savedOn } from "../../money/pricing";
import type { Books } from "../books";
import { salesOf } from "../sales/findSales";

const DAY_MS = 86_400_000;
const fourPlaces = new Money(4);

/** The lower of the shelf price and the least that one has lately been sold for. None, if it has neither. */
export async function lowestRecentPrice(books: Books, item: Item): Promise<string | undefined> {
  const now = books.engine.clock.now();
  const { timeZone } = books.branch;
  const paidLinesOf = (sale: Sale) => sale.lines.filter((line) => line.itemId === item.id && decimal(line.total).gt(0));
  const sales = await salesOf(books, {
    from: businessDay(new Date(now.getTime() - limits.recentPriceDays * DAY_MS), timeZone),
    to: businessDay(now, timeZone),
    matches: (sale) => paidLinesOf(sale).length > 0,
  });
  const fetched = sales
    .filter((sale) => sale.status === "posted" && sale.trouble !== "rejected")
    .flatMap(paidLinesOf)
    .map(paidForOne);
  const prices = item.price === undefined ? fetched : [decimal(item.price), ...fetched];
  return prices.length > 0 ? prices.reduce(min).toFixed() : undefined;
}

function paidForOne({ quantity, unitPrice, discount, savings, packSize = "1" }: SaleLine) {
  const paid = decimal(quantity).times(unitPrice).minus(discount).minus(savedOn({ savings }));
  return fourPlaces.proportion(paid, "1", decimal(quantity).times(packSize));
}
