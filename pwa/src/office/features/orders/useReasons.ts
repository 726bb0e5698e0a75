import type { Schemas } from "../../../api/wire";
import { useStrings } from "../../../language/strings";
import { decimal } from "../../../money/money";
import { useOffice } from "../../kit/session/context";
import { orderStrings } from "./strings";

export type Suggestion = Schemas["Suggestion"];
type Figure = "sells" | "left" | "expiring" | "alreadyOrdered" | "inTransit" | "maximum";

/** Why so much is suggested, such as "Sells 12 a week, 5 left, 3 days to arrive". */
export function useReasons() {
  const t = useStrings(orderStrings);
  const { formats } = useOffice();
  const some = (word: Figure, amount: string | undefined, places: number) =>
    amount !== undefined &&
    decimal(amount).round(places).gt(0) &&
    t(word, { quantity: formats.quantity(decimal(amount).round(places)) });

  function selling({ weeklyDemand }: Suggestion) {
    const rate = decimal(weeklyDemand);
    return rate.lt(1) ? t(rate.gt(0) ? "sellsLittle" : "notSelling") : some("sells", weeklyDemand, rate.lt(10) ? 1 : 0);
  }

  return (suggestion: Suggestion) => {
    const { basis, leadDays, quantity, reorderLevel = "0", maximumLevel } = suggestion;
    const sentence = [
      selling(suggestion),
      some("left", suggestion.onHand, 2) || t("noneLeft"),
      some("expiring", suggestion.expiring, 0),
      some("alreadyOrdered", suggestion.onOrder, 2),
      some("inTransit", suggestion.inTransit, 2),
      leadDays === 0 ? t("arrivesAtOnce") : t("arrives", { count: leadDays }),
      basis === "expiry" && t(decimal(quantity).gt(0) ? "expiry" : "wouldExpire"),
      basis === "minimum" && t("minimum", { quantity: formats.quantity(reorderLevel) }),
      (basis === "minimum" || basis === "maximum") && some("maximum", maximumLevel, 3),
    ]
      .filter(Boolean)
      .join(", ");
    return sentence.charAt(0).toUpperCase() + sentence.slice(1);
  };
}
