import { limits } from "../../api/limits";
import { language } from "../../language/language";
import type { Store } from "../../state/Store";
import { isFull } from "../bill/cart";
import type { Counter } from "../context";
import { showLater } from "../counter/showLater";
import { type Intent, NO_INTENT } from "./intent";
import { itemStrings } from "./strings";

export function togglePriceCheck(intent: Store<Intent>) {
  intent.set(intent.get().priceCheck ? NO_INTENT : { priceCheck: {} });
}

/** With the code that was last not found, and as many as were asked for. */
export function sellUnlisted(counter: Counter, intent: Store<Intent>, categoryId?: string) {
  const { times, unknownCode } = intent.get();
  intent.set(NO_INTENT);
  if (isFull(counter.cart.get())) {
    counter.notify(itemStrings.in(language.get())("full", { count: limits.linesPerDocument }), "problem");
  } else {
    void showLater(counter, ({ UnlistedDialog }) => (
      <UnlistedDialog barcode={unknownCode} categoryId={categoryId} quantity={times} />
    ));
  }
}
