import type { Payment } from "../api/wire";
import { IN_GOODS } from "../money/payments";
import { type Language, language } from "./language";
import { shopWords } from "./shopWords";

/** One of the shop's own ways to pay goes by the name that the shop gave it. */
export function paymentName({ method, way }: Pick<Payment, "method" | "way">, spoken: Language = language.get()): string {
  const word = shopWords.in(spoken);
  return way === IN_GOODS ? word("sale.exchange") : (way ?? word(method));
}
