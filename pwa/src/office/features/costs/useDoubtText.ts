import { useStrings } from "../../../language/strings";
import { useOffice } from "../../kit/session/context";
import type { Doubt } from "./doubts";
import { costStrings } from "./strings";

export function useDoubtText() {
  const t = useStrings(costStrings);
  const { formats } = useOffice();
  return ({ why, cost, other }: Doubt) => t(why, { cost: formats.price(cost), other: formats.price(other) });
}
