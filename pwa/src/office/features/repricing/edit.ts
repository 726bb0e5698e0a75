import type { Schemas } from "../../../api/wire";
import { taxFieldsOf } from "../taxes/useTaxChoices";

export const WAYS = ["upPercent", "downPercent", "upAmount", "downAmount", "to", "endingOnly"] as const;
export const SUBJECTS = ["price", "tax", "category", "archive", "restore"] as const;

/** A change as it is typed. `ending` is empty for none, and `packPrices` goes by the pack's size. */
export interface Typed {
  subject: (typeof SUBJECTS)[number];
  way: (typeof WAYS)[number];
  figure: string | undefined;
  ending: string;
  packPrices: Record<string, string | undefined>;
  taxRate: string;
  categoryId: string;
  /** On the branch's own clock. Without it, now. */
  startsAt: string | undefined;
  locationIds: string[];
}

/** The usual ones for a currency with this many digits. Zero stands for whole prices. */
export function endingsFor(digits: number): string[] {
  if (digits === 0) {
    return ["9", "90", "99"];
  }
  return [...["0.99", "0.95", "0.50"].map((ending) => ending.padEnd(2 + digits, "0")), "0"];
}

export function mayWait({ subject }: Typed): boolean {
  return subject === "price" || subject === "tax";
}

/** Whether it names a sum of money, which means nothing in another currency. */
export function isInMoney({ subject, way }: Typed): boolean {
  return subject === "price" && (way === "to" || way.endsWith("Amount"));
}

export function editOf(typed: Typed): Schemas["ItemEdit"] {
  switch (typed.subject) {
    case "price":
      return priceEditOf(typed);
    case "tax":
      return taxFieldsOf(typed.taxRate);
    case "category":
      return typed.categoryId ? { categoryId: typed.categoryId } : { noCategory: true };
    default:
      return { archived: typed.subject === "archive" };
  }
}

function priceEditOf({ way, figure, ending, packPrices }: Typed): Schemas["ItemEdit"] {
  if (way === "to") {
    const packs = Object.entries(packPrices).flatMap(([size, price]) => (price ? { size, price } : []));
    return { price: { to: figure }, packs: packs.length > 0 ? packs : undefined };
  }
  const signed = way.startsWith("down") ? `-${figure}` : figure;
  return {
    price: {
      percent: way.endsWith("Percent") ? signed : undefined,
      amount: way.endsWith("Amount") ? signed : undefined,
      ending: ending || undefined,
    },
  };
}
