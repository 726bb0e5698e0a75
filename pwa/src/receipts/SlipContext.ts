import type { Schemas } from "../api/wire";
import type { Wording } from "../language/taxWords";
import type { RateNames } from "../money/taxes";
import type { UnitOf } from "./useUnitOf";

export interface SlipContext extends Wording {
  branch: Schemas["ReceiptShop"];
  tillName: string;
  unitOf?: UnitOf;
  /** What the branch calls its single rates. */
  rates?: RateNames;
}
