import type { Tax } from "../api/wire";
import { HUNDRED, Money, min, ONE, sum, ZERO } from "./money";
import { chargedOn } from "./taxes";

const FOUR_PLACES = new Money(4);

/** The one percentage that the charged taxes come to, for whatever knows only a single rate. */
export function combinedRate(taxes: Tax[]): string {
  const share = sum(chargedOn(taxes, ONE, ZERO), (amount) => amount);
  return min(FOUR_PLACES.round(share.times(HUNDRED)), HUNDRED).toFixed();
}
