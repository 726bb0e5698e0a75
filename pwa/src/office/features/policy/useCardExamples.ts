import type { Policy } from "../../../api/wire";
import { useStrings } from "../../../language/strings";
import { decimal } from "../../../money/money";
import { useOffice } from "../../kit/session/context";
import { policyStrings } from "./strings";

const POINTS_IN_EXAMPLE = 100;
const TILLS_IN_EXAMPLE = 2;

/** What the figures would mean, as soon as there are enough of them to say. */
export function useCardExamples({
  offlineCardLimit,
  spendPerPoint,
  pointValue,
}: Pick<Policy, "offlineCardLimit" | "spendPerPoint" | "pointValue">) {
  const t = useStrings(policyStrings);
  const { formats } = useOffice();
  const earns = spendPerPoint && pointValue && decimal(spendPerPoint).gt(0);
  return {
    offline:
      offlineCardLimit &&
      t("offlineExample", { amount: formats.money(decimal(offlineCardLimit).times(TILLS_IN_EXAMPLE)) }),
    points: earns
      ? t("pointsExample", {
          spend: formats.money(decimal(spendPerPoint).times(POINTS_IN_EXAMPLE)),
          points: POINTS_IN_EXAMPLE,
          worth: formats.money(decimal(pointValue).times(POINTS_IN_EXAMPLE)),
          percent: formats.percent(decimal(pointValue).times(100).div(spendPerPoint).round(1).toFixed()),
        })
      : undefined,
  };
}
