import type { Decimal } from "../../../money/money";

export interface Series {
  name: string;
  /** One for each label. A missing value, such as an hour that is still to come, is a gap rather than a zero. */
  values: (Decimal | undefined)[];
}

export interface Plot {
  /** `bars` and `line` run through time. `ranked` lays its bars on their side, in the order given. */
  shape: "bars" | "line" | "ranked";
  labels: string[];
  /** Several, such as a branch each, are stacked as bars or drawn as a line each. They must share a currency. */
  series: Series[];
  /** The period before, in grey behind the rest. */
  before?: Series | undefined;
  /** A value in full, such as `formats.money`. */
  format(value: Decimal): string;
}
