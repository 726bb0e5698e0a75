import type { Schemas } from "../../../api/wire";
import { decimal } from "../../../money/money";

/** Everything that was sold has no cost. */
export const isMarginUnknown = ({ beforeTax, uncosted }: Schemas["Margin"]) =>
  !decimal(uncosted).eq(0) && decimal(beforeTax).eq(uncosted);
