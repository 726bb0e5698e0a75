import type { Schemas } from "../../../api/wire";
import { decimal } from "../../../money/money";

export interface Change {
  direction: "up" | "down" | "same";
  /** In percent of the figure before, or in points for a figure that is a percentage. Nothing is a percentage of nothing. */
  size: string | undefined;
  tone: "good" | "bad" | undefined;
}

export function changeOf({ value, before, type, better }: Omit<Schemas["HeadlineFigure"], "key" | "title">) {
  if (value === undefined || before === undefined) {
    return undefined;
  }
  const difference = decimal(value).minus(before);
  const direction = difference.eq(0) ? "same" : difference.gt(0) ? "up" : "down";
  const share = decimal(before).gt(0) ? difference.abs().times(100).div(before) : undefined;
  const size = type === "percent" ? difference.abs() : share?.round(share.lt(10) ? 1 : 0);
  const isJudged = direction !== "same" && better !== "neither";
  const tone = (direction === "up") === (better === "more") ? "good" : "bad";
  return { direction, size: size?.toFixed(), tone: isJudged ? tone : undefined } satisfies Change;
}
